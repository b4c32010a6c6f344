//! Who a request comes from. It says nothing of what they may do, which `permission` decides.

use super::id::{SessionId, UserId};

const OPERATOR: &str = "operator ";

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Actor {
    /// The user, a stranger or the server itself: nobody acts in another's place.
    User,
    /// Whoever can run a command or edit a file beside the server, as the history names them.
    Host(String),
    Key {
        id: String,
        name: String,
    },
    Operator {
        id: UserId,
        session: SessionId,
    },
}

impl Actor {
    /// As events name it. An operator goes by their id, since an address can be borrowed.
    pub fn name(&self) -> Option<String> {
        match self {
            Self::User => None,
            Self::Host(name) => Some(name.clone()),
            Self::Key { id, name } => Some(format!("admin key {name} ({id})")),
            Self::Operator { id, .. } => Some(format!("{OPERATOR}{id}")),
        }
    }

    /// The operator that `name` gave this name. For showing them, never for deciding anything.
    pub fn operator_named(name: &str) -> Option<UserId> {
        name.strip_prefix(OPERATOR).map(|id| UserId(id.to_owned()))
    }
}
