//! Whom an organization has shut out: by their account, and by their address in case they make another.

use crate::{
    crypto::sha256,
    domain::{
        account::{Email, User},
        base::{ClientId, Fault, OrganizationId, Timestamp, UserId},
    },
    store::{Db, Tx},
};

/// `ada+new@` reaches the mailbox of `ada@`.
fn marks_of(user: &UserId, email: &Email) -> [String; 2] {
    let mailbox = email.local_part().split('+').next().unwrap_or_default();
    [
        format!("user:{user}"),
        format!("address:{}", hex::encode(sha256(format!("{mailbox}@{}", email.domain())).0)),
    ]
}

pub(super) fn mark_of_client(id: &ClientId) -> String {
    format!("client:{id}")
}

pub(super) async fn put(
    tx: &Tx,
    organization: &OrganizationId,
    (user, email): (&UserId, &Email),
    now: Timestamp,
) -> Result<(), Fault> {
    for mark in marks_of(user, email) {
        tx.put_bar(organization, &mark, now).await?;
    }
    Ok(())
}

pub(super) async fn lift(tx: &Tx, organization: &OrganizationId, user: &User) -> Result<(), Fault> {
    for mark in marks_of(&user.id, &user.email) {
        tx.delete_bar(organization, &mark).await?;
    }
    Ok(())
}

pub(super) async fn since(
    db: &Db,
    organization: &OrganizationId,
    user: &User,
) -> Result<Option<Timestamp>, Fault> {
    let [of_account, of_address] = marks_of(&user.id, &user.email);
    Ok(db
        .barred_at(organization, &of_account)
        .await?
        .max(db.barred_at(organization, &of_address).await?))
}
