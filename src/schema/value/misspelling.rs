use super::words::pick_word;
use super::{Test, Value, Words};
use crate::diagnostic::{Fault, Rule};
use crate::dice::Dice;

struct NoMisspelling {
    meant: fn(&str) -> Option<String>,
    complaint: &'static str,
    wrong: Words,
    rule: &'static Rule,
}

impl Value {
    /// For an open list: any name will do, except one for which `meant` knows the right spelling.
    /// `complaint` follows "`x` is `y`, which ", and `wrong` holds such names.
    pub fn spelt_right(
        self,
        meant: fn(&str) -> Option<String>,
        complaint: &'static str,
        wrong: Words,
        rule: &'static Rule,
    ) -> Self {
        self.test(NoMisspelling {
            meant,
            complaint,
            wrong,
            rule,
        })
    }
}

impl Test for NoMisspelling {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn passes(&self, text: &str) -> bool {
        (self.meant)(text).is_none()
    }

    fn fault(&self, found: &str, text: &str) -> Fault {
        let meant = (self.meant)(text).unwrap_or_default();
        Fault::new(format!("{found}, which {}", self.complaint))
            .help(format!("did you mean `{meant}`?"))
    }

    fn failing(&self, dice: &mut Dice) -> Option<String> {
        pick_word(self.wrong, dice)
    }
}
