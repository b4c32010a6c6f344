//! What is kept for good of a deleted account, and of an address that an account has left, so that
//! an import of an old file brings neither back.

use crate::{
    crypto::{base64url, sha256},
    domain::{
        account::{Email, User},
        base::{Fault, UserId},
    },
    store::Tx,
};

pub fn of_id(id: &UserId) -> String {
    format!("id:{id}")
}

/// The digest has no key, since it must outlast a change of the secret.
pub fn of_address(email: &Email) -> String {
    format!("address:{}", base64url(sha256(format!("anteroom tombstone {email}")).0))
}

/// Before the user is deleted, which takes their past addresses along.
pub async fn leave_for(tx: &Tx, user: &User) -> Result<(), Fault> {
    for (email, _) in tx.past_addresses_of(&user.id).await? {
        tx.insert_tombstone(&of_address(&email)).await?;
    }
    tx.insert_tombstone(&of_address(&user.email)).await?;
    tx.insert_tombstone(&of_id(&user.id)).await
}
