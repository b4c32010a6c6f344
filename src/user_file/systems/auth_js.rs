//! Auth.js: the users and accounts of its database adapters.

use super::{Fact, Facts, Gap, PLAIN, Side, Sign, System, link};
use crate::user_file::{Options, cells::Cells};

pub const SYSTEM: System = System {
    key: "authjs",
    title: "Auth.js",
    sign: |row| match side(row).is_some() || row.rows("accounts").any(is_account) {
        true => Sign::Sure,
        false
            if row.has_all(&["emailVerified", "image"])
                && !matches!(row.flag("emailVerified"), Ok(Some(_))) =>
        {
            Sign::Likely
        }
        false => Sign::None,
    },
    is_user: |row| side(row).is_none(),
    own: "accounts",
    read,
    side: Some(side),
    gaps: &[Gap::note(
        "providerAccountId",
        "No file has rows of the table of accounts, where the links to Google are.",
    )],
    ..PLAIN
};

fn read(user: Cells, _: &Options) -> Facts {
    let is_unverified =
        user.has_all(&["accounts", "emailVerified"]) && user.get("emailVerified").is_none();
    Ok(user
        .rows("accounts")
        .filter_map(account)
        .chain(is_unverified.then_some(Fact::Unverified))
        .collect())
}

fn is_account(row: Cells) -> bool {
    row.has_all(&["provider", "providerAccountId"])
}

fn account(row: Cells) -> Option<Fact> {
    link(row, "provider", "providerAccountId")
        .filter(|_| !row.is("type", "email") && !row.is("type", "webauthn"))
}

fn side(row: Cells) -> Option<Side> {
    let is_side = is_account(row) && row.has("userId") && !row.has("email");
    is_side
        .then(|| Side { user: row.text("userId"), facts: Ok(account(row).into_iter().collect()) })
}
