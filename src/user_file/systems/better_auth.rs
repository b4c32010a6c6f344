//! Better Auth: the tables `user` and `account`, and the columns of its admin and two-factor plugins.

use super::{Fact, Facts, Gap, PLAIN, Side, Sign, System, barred_until, link};
use crate::user_file::{Field, Options, cells::Cells, hashes};

pub const SYSTEM: System = System {
    key: "better-auth",
    title: "Better Auth",
    sign,
    is_user: |row| side(row).is_none(),
    names: &[(Field::SecondFactor, "twoFactorEnabled")],
    own: "banned banReason banExpires isAnonymous accounts",
    harmless: "displayUsername phoneNumberVerified lastLoginMethod stripeCustomerId",
    read,
    side: Some(side),
    blank_is_unverified: true,
    gaps: &[Gap::note(
        "providerId",
        "No file has rows of the table account, where the passwords and the links to Google are.",
    )],
    ..PLAIN
};

fn sign(row: Cells) -> Sign {
    let is_user = matches!(row.flag("emailVerified"), Ok(Some(_)))
        && row.has_all(&["name", "image", "createdAt", "updatedAt"])
        && !row.has_any(&["password", "passwordHash", "hashedPassword"]);
    match side(row).is_some() || row.rows("accounts").any(is_account) {
        true => Sign::Sure,
        false if is_user => Sign::Likely,
        false => Sign::None,
    }
}

fn read(user: Cells, options: &Options) -> Facts {
    if user.flag("isAnonymous")? == Some(true) {
        return Ok(vec![Fact::NoPerson]);
    }
    let mut facts: Vec<_> = user.rows("accounts").filter_map(account).collect();
    if user.flag("banned")? == Some(true) {
        facts.push(barred_until(user, "banExpires", options)?);
    }
    Ok(facts)
}

fn is_account(row: Cells) -> bool {
    row.has_all(&["providerId", "accountId"])
}

fn account(row: Cells) -> Option<Fact> {
    match row.is("providerId", "credential") {
        true => Some(Fact::Password(hashes::recognise(&row.text("password")?))),
        false => link(row, "providerId", "accountId"),
    }
}

/// The table `twoFactor` is taken but says nothing: the app's secret encrypts it.
fn side(row: Cells) -> Option<Side> {
    let is_side = row.has("userId") && (is_account(row) || row.has_all(&["secret", "backupCodes"]));
    is_side
        .then(|| Side { user: row.text("userId"), facts: Ok(account(row).into_iter().collect()) })
}
