//! Parses expressions, calls and literals.

use super::lexer::Kind;
use super::{Argument, Id, MAX_TEXT, Node, Parameter, Parser};

/// The binary operators, from the loosest to the tightest. `to` represents every infix call.
const OPERATORS: [&[&str]; 7] = [
    &["||"],
    &["&&"],
    &["==", "!=", "===", "!==", "=~", "==~"],
    &["<", ">", "<=", ">=", "|", "&", "^"],
    &["?:"],
    &["to", ".."],
    &["+", "-", "*", "/", "%"],
];
const INFIX_CALL: usize = 5;

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Id {
        self.nested(|parser| {
            let first = parser.at;
            let condition = parser.binary(0);
            // Groovy's `?:` is as loose as its `? :`.
            if !parser.is_kotlin && parser.eat("?:") {
                let fallback = parser.expression();
                return parser.add(first, Node::Binary("?:", condition, fallback));
            }
            if !parser.eat("?") {
                return condition;
            }
            let then = vec![parser.expression()];
            let otherwise = Vec::from_iter(parser.eat(":").then(|| parser.expression()));
            parser.add(
                first,
                Node::If {
                    condition,
                    then,
                    otherwise,
                },
            )
        })
    }

    fn binary(&mut self, loosest: usize) -> Id {
        let first = self.at;
        let mut left = self.unary();
        while let Some((level, operator)) = self.operator(left).filter(|it| it.0 >= loosest) {
            let name = self.word();
            if name == "<" {
                self.eat("<");
            }
            let right = self.binary(level + 1);
            let node = if level == INFIX_CALL && name != operator {
                let callee = self.add(
                    first,
                    Node::Member {
                        of: left,
                        name,
                        is_safe: false,
                    },
                );
                let arguments = vec![Argument {
                    name: None,
                    value: right,
                }];
                Node::Call {
                    callee,
                    type_name: None,
                    arguments,
                }
            } else {
                Node::Binary(operator, left, right)
            };
            left = self.add(first, node);
        }
        left
    }

    fn operator(&self, left: Id) -> Option<(usize, &'static str)> {
        let next = self.peek(0);
        let may_start_line = matches!(next, "&&" | "||" | "?:");
        if !(self.is_on_line(0) || may_start_line) || (next == "?:" && !self.is_kotlin) {
            return None;
        }
        if self.is_word(0) {
            let is_path = matches!(
                self.nodes.get(left),
                Some((Node::Name(_) | Node::Member { .. }, _))
            );
            let is_infix = (self.is_kotlin || !is_path || next == "in")
                && next != "else"
                && self.starts_operand(1);
            return is_infix.then_some((INFIX_CALL, "to"));
        }
        let mut levels = OPERATORS.iter().enumerate();
        levels.find_map(|(level, all)| Some((level, *all.iter().find(|&&it| it == next)?)))
    }

    pub(super) fn starts_operand(&self, ahead: usize) -> bool {
        let is_value = self.token(ahead).is_some_and(|it| it.kind != Kind::Sign);
        self.is_on_line(ahead)
            && self.peek(ahead) != "else"
            && (is_value || matches!(self.peek(ahead), "(" | "!"))
    }

    fn unary(&mut self) -> Id {
        let (first, sign) = (self.at, self.peek(0));
        if !matches!(sign, "!" | "-" | "+" | "~" | "*" | "++" | "--") {
            return self.postfix();
        }
        self.skip();
        let operand = self.nested(Self::unary);
        let node = if sign == "!" {
            Node::Not(operand)
        } else {
            Node::Opaque(vec![operand])
        };
        self.add(first, node)
    }

    fn postfix(&mut self) -> Id {
        let first = self.at;
        let mut left = self.primary();
        loop {
            let node = match self.peek(0) {
                sign @ ("." | "?." | "::") => {
                    self.skip();
                    Node::Member {
                        of: left,
                        name: self.key(),
                        is_safe: sign == "?.",
                    }
                }
                _ if !self.is_on_line(0) && !self.is_block_of(left) => return left,
                "(" | "{" => self.call(left, None),
                "<" if self.is_kotlin => match self.type_arguments() {
                    Some(name) => self.call(left, Some(name)),
                    None => return left,
                },
                "[" => Node::Index(left, self.parenthesised()),
                "!" if self.peek(1) == "!" => {
                    self.at += 2;
                    continue;
                }
                "as" => {
                    self.skip();
                    self.eat("?");
                    self.type_name();
                    continue;
                }
                "is" | "instanceof" => {
                    self.skip();
                    Node::Is(self.type_name())
                }
                _ => return left,
            };
            left = self.add(first, node);
        }
    }

    /// Whether the brace of `name { … }` stands on the next line.
    fn is_block_of(&self, left: Id) -> bool {
        self.peek(0) == "{" && matches!(self.nodes.get(left), Some((Node::Name(_), _)))
    }

    fn type_name(&mut self) -> String {
        let mut name = self.word();
        while self.eat(".") {
            name = self.word();
        }
        if self.peek(0) == "<" {
            self.type_arguments();
        }
        if self.is_kotlin {
            self.eat("?");
        }
        name
    }

    fn call(&mut self, callee: Id, type_name: Option<String>) -> Node {
        let has_parentheses = self.peek(0) == "(";
        let mut arguments = if has_parentheses {
            self.group(Self::arguments)
        } else {
            Vec::new()
        };
        if self.peek(0) == "{" && (self.is_on_line(0) || !has_parentheses) {
            arguments.push(Argument {
                name: None,
                value: self.primary(),
            });
        }
        Node::Call {
            callee,
            type_name,
            arguments,
        }
    }

    fn arguments(&mut self) -> Vec<Argument> {
        let mut arguments = Vec::new();
        while self.at < self.end {
            let first = self.at;
            let mut argument = self.argument();
            if self.at < self.end && !self.eat(",") {
                while self.at < self.end && !self.eat(",") {
                    self.skip();
                }
                argument.value = self.add(first, Node::Opaque(vec![argument.value]));
            }
            arguments.push(argument);
        }
        arguments
    }

    pub(super) fn argument(&mut self) -> Argument {
        let after = self.token(0).map_or(0, |it| it.last + 1 - self.at);
        let is_named = self.peek(after) == if self.is_kotlin { "=" } else { ":" };
        let name = is_named.then(|| self.key());
        self.at += usize::from(is_named);
        Argument {
            name,
            value: self.expression(),
        }
    }

    /// A map key or an argument's name: a word, or a plain string.
    fn key(&mut self) -> String {
        let is_plain = self
            .token(0)
            .is_some_and(|it| it.kind == Kind::Quote && it.last == self.at + 2);
        let inside = self
            .token(1)
            .filter(|_| is_plain)
            .map(|it| &self.text[it.span.range()]);
        let word = self.word();
        inside
            .filter(|it| it.len() <= MAX_TEXT)
            .map_or(word, str::to_owned)
    }

    /// The one expression in the group that opens here.
    pub(super) fn parenthesised(&mut self) -> Id {
        let first = self.at;
        match self.group(Self::arguments)[..] {
            [Argument { name: None, value }] => value,
            ref all => self.add(first, Node::Opaque(all.iter().map(|it| it.value).collect())),
        }
    }

    fn primary(&mut self) -> Id {
        self.eat("new");
        let first = self.at;
        if let Some(control) = self.control() {
            return self.add(first, control);
        }
        let node = match (self.token(0).map(|it| it.kind), self.peek(0)) {
            (_, "(") => return self.parenthesised(),
            (_, "[") => Node::Collection(self.group(Self::arguments)),
            (_, "{") => {
                let (parameters, body) = self.group(|it| (it.lambda_parameters(), it.statements()));
                Node::Lambda { parameters, body }
            }
            (Some(Kind::Word), _) => Node::Name(self.word()),
            (Some(Kind::Number), _) => return self.literal(),
            (Some(Kind::Quote), _) => match self.group(Self::parts_of_string)[..] {
                [only] => return only,
                ref parts => Node::Template(parts.to_vec()),
            },
            _ => Node::Opaque(Vec::new()),
        };
        self.add(first, node)
    }

    fn literal(&mut self) -> Id {
        let text = &self.text[self.tokens[self.at].span.range()];
        self.skip();
        let node = if text.len() > MAX_TEXT {
            Node::Opaque(Vec::new())
        } else {
            Node::Literal(text.into())
        };
        self.add(self.at - 1, node)
    }

    fn parts_of_string(&mut self) -> Vec<Id> {
        let mut parts = Vec::new();
        while let Some(token) = self.token(0) {
            let first = self.at;
            parts.push(match token.kind {
                Kind::Text => self.literal(),
                Kind::Sign => self.parenthesised(),
                _ => {
                    let name = self.word();
                    let mut of = self.add(first, Node::Name(name));
                    while self.eat(".") {
                        let name = self.word();
                        of = self.add(
                            first,
                            Node::Member {
                                of,
                                name,
                                is_safe: false,
                            },
                        );
                    }
                    of
                }
            });
        }
        parts
    }

    fn lambda_parameters(&mut self) -> Vec<Parameter> {
        let is_part = |&ahead: &usize| {
            self.is_word(ahead) || matches!(self.peek(ahead), "," | ":" | "." | "<" | ">" | "?")
        };
        let length = (0..).take_while(is_part).count();
        if self.peek(length) != "->" {
            return Vec::new();
        }
        let parameters = self.parameters();
        self.eat("->");
        parameters
    }
}
