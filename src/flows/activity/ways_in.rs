//! Every way into an account beside its password, for an owner who is taking it back.

use std::cmp::Reverse;

use super::upstream_links;
use crate::{
    domain::{
        account::{Way, WayIn},
        base::{Fault, UserId},
    },
    flows::App,
    store::Db,
};

/// Those that work on this deployment, the newest first.
pub(in crate::flows) async fn of(app: &App, db: &Db, user: &UserId) -> Result<Vec<WayIn>, Fault> {
    let mut ways = Vec::new();
    let mut add = |way, added_at| ways.push(WayIn { way, added_at });
    if app.passkeys.is_some() {
        for key in db.passkeys_of(user).await? {
            add(Way::Passkey { id: key.id, name: key.name }, key.created_at);
        }
    }
    for link in upstream_links::working(app, db, user).await? {
        add(Way::Link(link.clone()), link.created_at);
    }
    if let Some((_, added_at)) = db.sealed_totp_seed(user).await? {
        add(Way::Authenticator, added_at);
    }
    if let Some(made_at) = db.recovery_codes_made_at(user).await? {
        add(Way::RecoveryCodes, made_at);
    }
    ways.sort_by_key(|way| Reverse(way.added_at));
    Ok(ways)
}
