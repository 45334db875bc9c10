//! Parses statements, imports and control flow.

use super::{Id, Node, Parser};

impl Parser<'_> {
    pub(super) fn statements(&mut self) -> Vec<Id> {
        let mut statements = Vec::new();
        while self.at < self.end {
            if !self.eat(";") {
                statements.push(self.whole_statement());
            }
        }
        statements
    }

    /// If anything is left over on the line, the whole line becomes opaque.
    fn whole_statement(&mut self) -> Id {
        let first = self.at;
        let mut parts = Vec::new();
        let mut is_done = false;
        while !is_done {
            let start = self.at;
            let part = self.statement();
            parts.push(part);
            if self.at == start {
                self.skip();
            }
            is_done = !self.is_on_line(0)
                || matches!(self.nodes[part].0, Node::Function(..) | Node::Class(..));
        }
        match parts[..] {
            [only] => only,
            _ => self.add(first, Node::Opaque(parts)),
        }
    }

    pub(super) fn statement(&mut self) -> Id {
        if let Some(declaration) = self.declaration() {
            return declaration;
        }
        let first = self.at;
        let node = match self.peek(0) {
            "import" | "package" => self.import(),
            "case" if !self.is_kotlin => {
                self.skip();
                while self.is_on_line(0) && !self.eat(":") {
                    self.skip();
                }
                Node::Opaque(Vec::new())
            }
            "for" | "while" | "switch" | "do" | "else" => {
                self.skip();
                if self.peek(0) == "(" {
                    self.skip();
                }
                Node::Opaque(self.body())
            }
            _ => return self.simple_statement(),
        };
        self.add(first, node)
    }

    /// Importing a member of a class declares its name. Any other import is ignored.
    fn import(&mut self) -> Node {
        self.skip();
        self.eat("static");
        let (first, mut names) = (self.at, Vec::new());
        while self.is_on_line(0) {
            names.push(self.word());
        }
        match &names[..] {
            [.., class, dot, name]
                if dot == "." && name != "*" && class.starts_with(char::is_uppercase) =>
            {
                let of = self.add(first, Node::Name(class.clone()));
                let member = Node::Member {
                    of,
                    name: name.clone(),
                    is_safe: false,
                };
                Node::Variable(name.clone(), Some(self.add(first, member)))
            }
            _ => Node::Opaque(Vec::new()),
        }
    }

    fn simple_statement(&mut self) -> Id {
        let first = self.at;
        let left = self.expression();
        let is_path = matches!(
            self.nodes.get(left),
            Some((Node::Name(_) | Node::Member { .. }, _))
        );
        let node = match self.peek(0) {
            "=" => {
                self.skip();
                Node::Assign(left, self.nested(Self::simple_statement))
            }
            "+=" | "-=" | "*=" | "/=" | "++" | "--" => {
                self.skip();
                let parts = Vec::from_iter(self.is_on_line(0).then(|| self.expression()));
                Node::Assign(left, self.add(first, Node::Opaque(parts)))
            }
            // Groovy's call without parentheses.
            _ if is_path && !self.is_kotlin && self.starts_operand(0) => {
                let mut arguments = vec![self.argument()];
                while self.eat(",") {
                    arguments.push(self.argument());
                }
                Node::Call {
                    callee: left,
                    type_name: None,
                    arguments,
                }
            }
            _ => return left,
        };
        self.add(first, node)
    }

    /// A block, or a single statement.
    pub(super) fn body(&mut self) -> Vec<Id> {
        if self.peek(0) == "{" {
            return self.group(Self::statements);
        }
        self.nested(|it| vec![it.statement()])
    }

    /// The statements that Kotlin also takes as expressions.
    pub(super) fn control(&mut self) -> Option<Node> {
        let keyword = self.peek(0);
        if !matches!(keyword, "if" | "try" | "when" | "return" | "throw") {
            return None;
        }
        self.skip();
        Some(match keyword {
            "if" => {
                let condition = self.parenthesised();
                let then = self.body();
                if (self.peek(0), self.peek(1)) == (";", "else") {
                    self.skip();
                }
                let has_else = self.peek(1) != "->" && self.eat("else");
                let otherwise = if has_else { self.body() } else { Vec::new() };
                Node::If {
                    condition,
                    then,
                    otherwise,
                }
            }
            "try" => {
                let (body, mut handlers) = (self.body(), Vec::new());
                while self.eat("catch") || self.eat("finally") {
                    if self.peek(0) == "(" {
                        self.skip();
                    }
                    handlers.extend(self.body());
                }
                Node::Try { body, handlers }
            }
            "when" => {
                if self.peek(0) == "(" {
                    self.skip();
                }
                Node::Opaque(self.body())
            }
            "return" => {
                if self.eat("@") {
                    self.skip();
                }
                Node::Return(self.is_on_line(0).then(|| self.expression()))
            }
            // A build that throws makes no app, so go on as if it had not thrown.
            _ => Node::Opaque(vec![self.expression()]),
        })
    }
}
