//! Who may do an action, and to whom. `decide` alone says.

use super::{
    action::{Action, Proof, Spares},
    key_scope::KeyScope,
    role::Role,
};
use crate::domain::base::UserId;

/// What an actor is worth at this moment.
#[derive(Clone, Debug)]
pub enum Authority {
    /// No operator, or not any more.
    None,
    Host,
    /// One that works, so its owner is an admin.
    Key {
        read_only: bool,
        scopes: Option<Vec<KeyScope>>,
        owner: Option<UserId>,
    },
    Operator {
        id: UserId,
        role: Role,
        proof: Option<Proof>,
    },
}

/// The user that an action is done to.
pub struct Target {
    pub id: UserId,
    pub is_operator: bool,
    pub is_last_admin: bool,
    /// Such a ban may stand in for a second factor that an import could not bring, or be an app's
    /// decision.
    pub is_disabled_outside_console: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Denial {
    #[error("your role or your key has ended")]
    NoAuthority,
    #[error("this admin key is read-only")]
    ReadOnly,
    #[error("this admin key lacks the scope {}", .0.into_str())]
    LacksScope(KeyScope),
    #[error("that takes an admin key without scopes")]
    HasScopes,
    #[error("it takes the role {}", .0.into_str())]
    RoleTooLow(Role),
    #[error("show your passkey or code again first")]
    Unproved,
    #[error("only an admin acts on an operator")]
    OnOperator,
    #[error("only an admin enables a user who was not disabled in the console")]
    DisabledOutsideConsole,
    #[error("you can’t do that to yourself here. Ask another admin")]
    OnOneself,
    #[error("this is the console’s last admin. Make someone else an admin first")]
    LastAdmin,
}

impl Authority {
    /// The person who answers for what is done.
    pub fn user(&self) -> Option<&UserId> {
        match self {
            Self::None | Self::Host => None,
            Self::Key { owner, .. } => owner.as_ref(),
            Self::Operator { id, .. } => Some(id),
        }
    }
}

pub fn decide(
    authority: &Authority,
    action: Action,
    target: Option<&Target>,
) -> Result<(), Denial> {
    let rule = action.rule();
    let (role, proof) = match *authority {
        Authority::None => return Err(Denial::NoAuthority),
        // It is the way back in when nobody else can act.
        Authority::Host => return Ok(()),
        Authority::Key { read_only: true, .. } if !action.only_looks() => {
            return Err(Denial::ReadOnly);
        }
        Authority::Key { scopes: Some(ref scopes), .. } => {
            let is_the_apps_own = matches!(
                action,
                Action::SetMetadata
                    | Action::SetAppRoles
                    | Action::CreateOrganization
                    | Action::ManageOrganization
            );
            let is_on_operator =
                target.is_some_and(|target| target.is_operator) && !is_the_apps_own;
            let needed = action.scope().filter(|_| !is_on_operator).ok_or(Denial::HasScopes)?;
            if !scopes.iter().any(|scope| scope.includes(needed)) {
                return Err(Denial::LacksScope(needed));
            }
            (Role::Admin, Some(Proof::Fresh))
        }
        Authority::Key { .. } => (Role::Admin, Some(Proof::Fresh)),
        Authority::Operator { role, proof, .. } => (role, proof),
    };
    if role < rule.least {
        return Err(Denial::RoleTooLow(rule.least));
    }
    if proof < Some(rule.proof) {
        return Err(Denial::Unproved);
    }
    let Some(target) = target else { return Ok(()) };
    let is_admin = role == Role::Admin;
    if target.is_operator && !is_admin {
        Err(Denial::OnOperator)
    } else if action == Action::Enable && target.is_disabled_outside_console && !is_admin {
        Err(Denial::DisabledOutsideConsole)
    } else if rule.spares != Spares::Nobody && authority.user() == Some(&target.id) {
        Err(Denial::OnOneself)
    } else if rule.spares == Spares::LastAdmin && target.is_last_admin {
        Err(Denial::LastAdmin)
    } else {
        Ok(())
    }
}
