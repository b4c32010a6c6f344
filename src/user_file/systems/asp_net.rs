//! ASP.NET Identity: the tables `AspNetUsers`, `AspNetUserLogins` and `AspNetUserTokens`.

use super::{Fact, Facts, Gap, PLAIN, Side, System, barred_until, link, sure_if};
use crate::user_file::{Field, Options, cells::Cells};

pub const SYSTEM: System = System {
    key: "aspnet",
    title: "ASP.NET Identity",
    sign: |row| {
        let is_user = row.has("EmailConfirmed")
            && row.has_any(&[
                "SecurityStamp",
                "NormalizedEmail",
                "LockoutEnd",
                "LockoutEndDateUtc",
                "LockoutEnabled",
            ]);
        sure_if(is_user || side(row).is_some())
    },
    is_user: |row| side(row).is_none(),
    names: &[(Field::Verified, "EmailConfirmed"), (Field::SecondFactor, "TwoFactorEnabled")],
    own: "LockoutEnd LockoutEndDateUtc LockoutEnabled",
    harmless: "NormalizedUserName NormalizedEmail SecurityStamp ConcurrencyStamp PhoneNumberConfirmed \
          AccessFailedCount Discriminator RowError RowState Table ItemArray HasErrors",
    read,
    side: Some(side),
    blank_is_unverified: true,
    gaps: &[
        Gap::note(
            "ProviderKey",
            "No file has rows of AspNetUserLogins, where the links to Google are.",
        ),
        Gap::note("Value", "No file has rows of AspNetUserTokens, where the authenticators are."),
        Gap::bans(
            "LockoutEnd LockoutEndDateUtc",
            "The export has no LockoutEnd. Export that column too.",
        ),
        Gap::second_factors(
            "TwoFactorEnabled",
            "The export has no TwoFactorEnabled. Export that column too.",
        ),
    ],
    ..PLAIN
};

fn read(user: Cells, options: &Options) -> Facts {
    let username = user.text("UserName").filter(|name| !name.contains('@'));
    let mut facts = Vec::from_iter(username.map(Fact::Username));
    // `LockoutEnabled` says only that the user can be locked out.
    if user.flag("LockoutEnabled")? != Some(false) {
        for name in
            ["LockoutEnd", "LockoutEndDateUtc"].iter().filter(|name| user.get(name).is_some())
        {
            facts.push(barred_until(user, name, options)?);
        }
    }
    Ok(facts)
}

fn side(row: Cells) -> Option<Side> {
    if !row.has_all(&["UserId", "LoginProvider"]) || !row.has_any(&["ProviderKey", "Value"]) {
        return None;
    }
    let key = row.text("Value").filter(|_| row.is("Name", "AuthenticatorKey")).map(Fact::Totp);
    let fact = key.or_else(|| link(row, "LoginProvider", "ProviderKey"));
    Some(Side { user: row.text("UserId"), facts: Ok(fact.into_iter().collect()) })
}
