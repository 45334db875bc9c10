//! Chooses how a scalar is written.

use super::Writer;
use crate::syntax::yaml::{Scalar, spelling};

impl Writer<'_> {
    /// A scalar outside brackets, where it may take several lines.
    pub(super) fn block_scalar(&mut self, scalar: &Scalar, parent: usize) {
        let text = scalar.text.as_ref();
        let is_varied = self.chance(self.style.quoting) && self.rng.one_in(24);
        if !scalar.resolves && text.contains('\n') != is_varied && spelling::can_be_block(text) {
            return self.indented_text(text, parent);
        }
        let start = self.out.len();
        self.inline_scalar(scalar, false);
        if !scalar.resolves && self.is_cluttered() {
            self.fold(start, parent + self.style.indent);
        }
    }

    /// Breaks what was written since `start` at a space, if it has one that will do.
    fn fold(&mut self, start: usize, column: usize) {
        if let Some(point) = spelling::fold_point(&self.out[start..]) {
            let rest = self.out.split_off(start + point);
            self.out.push('\n');
            self.pad(column);
            self.out.push_str(&rest[1..]);
        }
    }

    fn indented_text(&mut self, text: &str, parent: usize) {
        let column = parent + self.style.indent;
        let body = text.strip_suffix('\n').unwrap_or(text);
        let is_folded = !body.contains('\n') && !body.starts_with(' ') && self.rng.one_in(2);
        self.space();
        self.out.push(if is_folded { '>' } else { '|' });
        if text.starts_with([' ', '\n']) || self.is_cluttered() {
            self.out.push_str(&self.style.indent.to_string());
        }
        if body.len() == text.len() {
            self.out.push('-');
        } else if body.ends_with('\n') {
            self.out.push('+');
        }
        for line in body.split('\n') {
            self.out.push('\n');
            self.pad(if line.is_empty() { 0 } else { column });
            self.out.push_str(line);
        }
        if is_folded {
            self.fold(self.out.len() - body.len(), column);
        }
        self.in_block_scalar = true;
    }

    pub(super) fn inline_scalar(&mut self, scalar: &Scalar, in_brackets: bool) {
        let is_varied = self.chance(self.style.quoting);
        self.spell(scalar, in_brackets, is_varied);
    }

    /// Real files seldom quote a key that needs no quotes, unless they quote everything.
    pub(super) fn key_scalar(&mut self, scalar: &Scalar, in_brackets: bool) {
        let quoting = self.style.quoting;
        let is_varied = self.chance(quoting) && (quoting == 4 || self.rng.one_in(6));
        self.spell(scalar, in_brackets, is_varied);
    }

    fn spell(&mut self, scalar: &Scalar, in_brackets: bool, is_varied: bool) {
        let text = scalar.text.as_ref();
        if scalar.resolves && text.is_empty() {
            return;
        }
        self.space();
        if scalar.resolves || (!is_varied && spelling::can_be_plain(text, in_brackets)) {
            self.out.push_str(text);
        } else if !(is_varied && self.rng.one_in(2)) && spelling::can_be_single_quoted(text) {
            spelling::push_single_quoted(&mut self.out, text);
        } else {
            spelling::push_double_quoted(&mut self.out, text, &mut self.rng);
        }
    }
}
