//! Django: `dumpdata`, with the tables of allauth, social-auth and django-otp, or `auth_user` as CSV.

use serde_json::Value;

use super::{Fact, Facts, Gap, PLAIN, Side, System, link, sure_if};
use crate::{
    crypto::totp,
    user_file::{
        Field, Options, Record,
        cells::{Cells, is_among},
    },
};

pub const SYSTEM: System = System {
    key: "django",
    title: "Django",
    sign: |row| {
        sure_if(
            row.has_all(&["model", "fields"])
                || row.has_all(&["password", "is_superuser", "date_joined"]),
        )
    },
    tidy,
    is_user,
    names: &[(Field::Id, "pk"), (Field::CreatedAt, "date_joined")],
    own: "model fields",
    harmless: "is_superuser is_staff groups user_permissions",
    read,
    side: Some(side),
    gaps: &[Gap::note(
        "verified",
        "Django itself does not verify addresses. If an app such as allauth does, or adds second factors, dump that app too.",
    )],
    ..PLAIN
};

/// The models that keep nobody out. Any other may, such as a profile with a ban.
const HARMLESS_MODELS: &str = "auth.group auth.permission contenttypes.contenttype sessions.session sites.site \
    admin.logentry authtoken.token account.emailconfirmation socialaccount.socialapp socialaccount.socialtoken \
    otp_static.statictoken social_django.association social_django.code social_django.nonce social_django.partial";

fn is_user(row: Cells) -> bool {
    !row.has("model")
        || row.has("password") && row.has_any(&["last_login", "is_superuser", "is_active"])
}

fn is_harmless(row: Cells) -> bool {
    row.text("model").is_some_and(|model| is_among(HARMLESS_MODELS, &model))
}

/// The model of a row that is neither a user's nor in a side table, if it could matter.
pub fn unread_model(row: Cells) -> Option<String> {
    row.text("model").filter(|_| row.has("fields") && !is_harmless(row))
}

fn tidy(row: &mut Record) {
    if let Some(Value::Object(fields)) = row.get_mut("fields") {
        tidy(fields);
        // Copies, so that a flag may name `email` or `fields.email`.
        for (name, value) in fields.clone() {
            row.entry(name).or_insert(value);
        }
    }
    let password = row.get_mut("password");
    if let Some(unusable) =
        password.filter(|hash| hash.as_str().is_some_and(|hash| hash.starts_with('!')))
    {
        *unusable = Value::Null;
    }
}

fn read(user: Cells, _: &Options) -> Facts {
    Ok(Vec::from_iter(user.first_text(&["full_name", "username"]).map(Fact::Username)))
}

/// What models call the user whom a row is about.
const OWNERS: [&str; 6] = ["user", "owner", "account", "member", "customer", "user_ptr"];
const SECOND_FACTORS: [&str; 7] =
    ["mfa", "otp", "2fa", "twofactor", "two_factor", "webauthn", "yubikey"];

fn side(row: Cells) -> Option<Side> {
    let model = row.text("model").filter(|_| !is_user(row) && !is_harmless(row))?;
    let is_a_factor = SECOND_FACTORS.iter().any(|word| model.contains(word));
    let refers = || row.rows("fields").any(|fields| fields.0.values().any(Value::is_number));
    let owner = match OWNERS.into_iter().find(|name| row.get(name).is_some()) {
        Some(name) => name,
        // A profile often has its user as its key.
        None if model.ends_with("profile") && !refers() => "pk",
        // It has no id to go by, and is refused for that.
        None if is_a_factor && row.has("username") => "user",
        None => return None,
    };
    let name = model.rsplit('.').next()?;
    let fact = match model.as_str() {
        "account.emailaddress" => {
            let address = row.text("email").filter(|_| row.flag("verified") == Ok(Some(true)));
            Some(Fact::VerifiedAddresses(address.into_iter().collect()))
        }
        "socialaccount.socialaccount" | "social_django.usersocialauth" => {
            link(row, "provider", "uid")
        }
        "mfa.authenticator" => match row.text("data.secret") {
            Some(secret) if row.is("type", "totp") => Some(Fact::Totp(secret)),
            _ => (!row.is("type", "recovery_codes")).then_some(Fact::SecondFactor),
        },
        _ if is_a_factor || name.ends_with("device") && row.has("confirmed") => {
            let is_off = ["confirmed", "is_active", "enabled"]
                .iter()
                .any(|name| row.flag(name) == Ok(Some(false)));
            (!is_off).then(|| otp_secret(row).map_or(Fact::SecondFactor, Fact::Totp))
        }
        _ => Some(Fact::Related(name.to_owned(), row.rows("fields").next()?.0.clone())),
    };
    Some(Side { user: row.text(owner), facts: Ok(fact.into_iter().collect()) })
}

fn otp_secret(device: Cells) -> Option<String> {
    let ours = [("model", "otp_totp.totpdevice"), ("step", "30"), ("digits", "6"), ("t0", "0")];
    let key =
        device.text("key").filter(|_| ours.iter().all(|(name, value)| device.is(name, value)))?;
    Some(totp::base32(&hex::decode(key).ok()?))
}
