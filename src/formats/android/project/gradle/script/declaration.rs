//! Parses the declarations of variables, functions and classes.

use super::{Id, Node, Parameter, Parser};

const MODIFIERS: [&str; 18] = [
    "abstract",
    "companion",
    "const",
    "data",
    "enum",
    "final",
    "infix",
    "inline",
    "internal",
    "lateinit",
    "open",
    "operator",
    "override",
    "private",
    "protected",
    "public",
    "sealed",
    "static",
];
const PRIMITIVES: [&str; 6] = ["boolean", "double", "float", "int", "long", "void"];

impl Parser<'_> {
    /// A variable, a function or a class, if one starts here.
    pub(super) fn declaration(&mut self) -> Option<Id> {
        let has_modifiers = self.modifiers();
        let (first, keyword) = (self.at, self.peek(0));
        let is_type = keyword.starts_with(char::is_uppercase) || PRIMITIVES.contains(&keyword);
        let node = match keyword {
            "class" | "object" | "interface" if self.is_word(1) || has_modifiers => self.class(),
            "val" | "var" | "def" | "fun" => {
                self.skip();
                self.variable_or_function()
            }
            _ if self.is_kotlin => return None,
            _ if is_type
                && self.is_word(1)
                && self.is_on_line(1)
                && matches!(self.peek(2), "=" | "(" | ";") =>
            {
                self.skip();
                self.variable_or_function()
            }
            _ if has_modifiers => self.variable_or_function(),
            _ => return None,
        };
        Some(self.add(first, node))
    }

    /// Skips annotations and modifiers, and returns whether there was a modifier.
    fn modifiers(&mut self) -> bool {
        let mut has_any = false;
        loop {
            if self.eat("@") {
                self.skip();
                while self.eat(".") || self.eat(":") {
                    self.skip();
                }
                if self.peek(0) == "(" && self.is_on_line(0) {
                    self.skip();
                }
            } else if MODIFIERS.contains(&self.peek(0)) && self.is_word(1) {
                self.skip();
                has_any = true;
            } else {
                return has_any;
            }
        }
    }

    /// A companion object has no name.
    fn class(&mut self) -> Node {
        self.skip();
        let name = if self.is_word(0) {
            self.word()
        } else {
            String::new()
        };
        while self.peek(0) != "{" && self.continues_header() {
            self.skip();
        }
        let body = if self.peek(0) == "{" {
            self.body()
        } else {
            Vec::new()
        };
        Node::Class(name, body)
    }

    fn continues_header(&self) -> bool {
        let previous = &self.text[self.tokens[self.at - 1].span.range()];
        self.is_on_line(0)
            || (self.at < self.end && (matches!(previous, ":" | ",") || self.peek(0) == ":"))
    }

    /// The name is the last word before `=`, `(`, `:` or `by`. Types and receivers come before it.
    fn variable_or_function(&mut self) -> Node {
        let mut name = String::new();
        while self.is_on_line(0)
            && !matches!(self.peek(0), "=" | "(" | ":" | "by")
            && !self.is_at_getter(&name)
        {
            if self.peek(0) == "<" && self.type_arguments().is_some() {
                continue;
            }
            name = self.word();
        }
        let first = self.at;
        let parameters =
            (self.peek(0) == "(" && self.is_on_line(0)).then(|| self.group(Self::parameters));
        if self.peek(0) == ":" || self.peek(0) == "throws" {
            while self.is_on_line(0)
                && !matches!(self.peek(0), "=" | "{" | "by")
                && !self.is_at_getter(&name)
            {
                self.skip();
            }
        }
        if let Some(parameters) = parameters {
            let body = self.function_body();
            return Node::Function(name, self.add(first, Node::Lambda { parameters, body }));
        }
        if self.is_at_getter(&name) {
            self.skip();
            self.skip();
            let (parameters, body) = (Vec::new(), self.function_body());
            let callee = self.add(first, Node::Lambda { parameters, body });
            let call = Node::Call {
                callee,
                type_name: None,
                arguments: Vec::new(),
            };
            return Node::Variable(name, Some(self.add(first, call)));
        }
        if self.eat("by") {
            return Node::Delegated(name, self.expression());
        }
        Node::Variable(name, self.eat("=").then(|| self.expression()))
    }

    fn is_at_getter(&self, name: &str) -> bool {
        let previous = &self.text[self.tokens[self.at.saturating_sub(1)].span.range()];
        self.is_kotlin
            && !name.is_empty()
            && previous != "."
            && (self.peek(0), self.peek(1)) == ("get", "(")
    }

    fn function_body(&mut self) -> Vec<Id> {
        if self.eat("=") || self.peek(0) == "{" {
            return self.body();
        }
        Vec::new()
    }

    /// `a, Type b = 1` or `a: Type, b: Type = 1`, up to `->` or the end of the group.
    pub(super) fn parameters(&mut self) -> Vec<Parameter> {
        let mut parameters = Vec::new();
        let (mut name, mut default, mut is_in_type) = ("", None, false);
        loop {
            let next = self.peek(0);
            let is_last = self.at >= self.end
                || (next == "->" && self.text[self.tokens[self.end].span.range()] == *"}");
            if is_last || next == "," {
                if !name.is_empty() {
                    parameters.push(Parameter {
                        name: name.to_owned(),
                        default,
                    });
                }
                (name, default, is_in_type) = ("", None, false);
            }
            match next {
                _ if is_last => return parameters,
                "<" if self.type_arguments().is_some() => continue,
                "=" => {
                    self.skip();
                    default = Some(self.expression());
                    continue;
                }
                ":" => is_in_type = true,
                _ if self.is_word(0) && !is_in_type => name = next,
                _ => {}
            }
            self.skip();
        }
    }

    /// Skips `<…>` if it can only hold types, and returns the last name in it.
    pub(super) fn type_arguments(&mut self) -> Option<String> {
        const MAX_TOKENS: usize = 60;
        let (mut depth, mut last) = (0, "");
        for ahead in 0..MAX_TOKENS {
            match self.peek(ahead) {
                "<" => depth += 1,
                ">" => depth -= 1,
                "." | "," | "*" | "?" | ":" => {}
                word if self.is_word(ahead) => last = word,
                _ => return None,
            }
            if depth == 0 {
                self.at += ahead + 1;
                return Some(last.to_owned());
            }
        }
        None
    }
}
