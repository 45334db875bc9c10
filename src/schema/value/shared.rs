//! Keeps the values that many declarations use shared, which shortens start-up.

use std::mem;
use std::sync::Arc;

use super::Value;

/// Each shared value, with its version for one edition.
#[derive(Default)]
pub struct SharedValues(Vec<(Arc<Value>, Arc<Value>)>);

impl SharedValues {
    pub fn for_edition(&mut self, value: &mut Arc<Value>, edition: &str) {
        if let Some(own) = Arc::get_mut(value) {
            *own = mem::take(own).for_edition_sharing(edition, self);
        } else if let Some((_, done)) = self.0.iter().find(|it| Arc::ptr_eq(&it.0, value)) {
            *value = done.clone();
        } else {
            let done = Arc::new(Value::clone(value).for_edition_sharing(edition, self));
            self.0.push((mem::replace(value, done.clone()), done));
        }
    }
}
