//! Values that stand in many declarations. Keeping them shared shortens the start of a run.

use std::mem;
use std::sync::Arc;

use super::Value;

/// Each value that several declarations share, with what one edition makes of it.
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
