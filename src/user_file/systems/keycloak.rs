//! Keycloak: `kc.sh export`, as one realm file or with files of users beside it.

use serde_json::Value;

use super::{Fact, Facts, Gap, PLAIN, System, link, sure_if};
use crate::{
    crypto::{
        password::derived_key::{DerivedKey, Function, Hmac},
        totp,
    },
    user_file::{
        Field, Options, Record, cells,
        cells::Cells,
        hashes,
        hashes::{BadHash, Hash},
        status::FOR_GOOD,
    },
};

pub const SYSTEM: System = System {
    key: "keycloak",
    title: "Keycloak",
    sign: |row| {
        let is_user = row.has("username")
            && (row.has_any(&["createdTimestamp", "requiredActions", "realmRoles"])
                || row.has_all(&["realm", "credentials"]));
        sure_if(is_user || is_realm(row) || row.rows("credentials").any(|it| it.has("secretData")))
    },
    tidy,
    is_user: |row| !is_realm(row),
    names: &[(Field::CreatedAt, "createdTimestamp")],
    own: "realm realmEnabled credentials totp requiredActions realmRoles federatedIdentities \
          disableableCredentialTypes access",
    harmless: "notBefore groups clientRoles clientConsents attributes.locale attributes.terms_and_conditions \
          attributes.LDAP_ID attributes.LDAP_ENTRY_DN attributes.createTimestamp attributes.modifyTimestamp",
    read,
    blank_is_unverified: true,
    gaps: &[Gap::second_factors(
        "credentials",
        "No user has credentials, and so no password or security key. Export with kc.sh, not with the admin console.",
    )],
    is_realm_disabled: |row| {
        row.flag(if is_realm(row) { "enabled" } else { "realmEnabled" }) == Ok(Some(false))
    },
    ..PLAIN
};

/// What Keycloak itself can require. Whoever has the password can do these, or `read` sees to them.
const USUAL_ACTIONS: &str = "VERIFY_EMAIL UPDATE_PASSWORD UPDATE_PROFILE UPDATE_EMAIL VERIFY_PROFILE \
    TERMS_AND_CONDITIONS CONFIGURE_TOTP CONFIGURE_RECOVERY_AUTHN_CODES webauthn-register \
    webauthn-register-passwordless update_user_locale";

/// The settings of a realm, or a file of users that has none.
fn is_realm(row: Cells) -> bool {
    row.has("realm") && !row.has_any(&["username", "email"])
}

fn tidy(user: &mut Record) {
    // As a field that nobody knows, since such an action may wait for someone's approval.
    let mut custom = Cells(user).texts("requiredActions");
    custom.retain(|action| !USUAL_ACTIONS.split(' ').any(|it| it.eq_ignore_ascii_case(action)));
    if !custom.is_empty() && !is_realm(Cells(user)) {
        user.insert("customRequiredActions".to_owned(), custom.into());
    }
    let credentials = user.get_mut("credentials").and_then(Value::as_array_mut);
    credentials
        .into_iter()
        .flatten()
        .filter_map(Value::as_object_mut)
        .flat_map(Record::values_mut)
        .for_each(cells::unfold);
}

fn read(user: Cells, _: &Options) -> Facts {
    if user.has("serviceAccountClientId") {
        return Ok(vec![Fact::NoPerson]);
    }
    let must =
        |action: &str| user.texts("requiredActions").iter().any(|required| required == action);
    let name = user.text("username");
    let mut roles = user.texts("realmRoles");
    roles.retain(|role| {
        !role.starts_with("default-roles-")
            && role != "offline_access"
            && role != "uma_authorization"
    });
    let mut facts = vec![Fact::Roles(roles.into())];
    facts.extend(name.map(Fact::Username).into_iter().chain(user.text("realm").map(Fact::Tenant)));
    facts.extend(user.get("enabled").is_none().then_some(Fact::Barred(FOR_GOOD)));
    facts.extend(must("VERIFY_EMAIL").then_some(Fact::Unverified));
    facts.extend((user.flag("totp")? == Some(true)).then_some(Fact::SecondFactor));
    facts.extend(
        user.rows("federatedIdentities").filter_map(|row| link(row, "identityProvider", "userId")),
    );
    facts.extend(user.rows("credentials").filter_map(|credential| {
        match credential.text("type")?.to_lowercase().as_str() {
            // A temporary password is one that an administrator knows.
            "password" => (!must("UPDATE_PASSWORD")).then(|| Fact::Password(hash(credential))),
            "password-history" | "webauthn-passwordless" | "kerberos" => None,
            "otp" => Some(authenticator(credential).map_or(Fact::SecondFactor, Fact::Totp)),
            _ => Some(Fact::SecondFactor),
        }
    }));
    Ok(facts)
}

fn authenticator(credential: Cells) -> Option<String> {
    let settings = credential.rows("credentialData").next()?;
    let ours = [("subType", "totp"), ("digits", "6"), ("period", "30"), ("algorithm", "HmacSHA1")];
    let secret = credential
        .text("secretData.value")
        .filter(|_| ours.iter().all(|(name, value)| settings.is(name, value)))?;
    Some(if settings.is("secretEncoding", "BASE32") {
        secret
    } else {
        totp::base32(secret.as_bytes())
    })
}

fn hash(credential: Cells) -> Hash {
    let algorithm = credential.text("credentialData.algorithm").ok_or(BadHash::Unknown)?;
    let bytes = |path| hashes::from_base64(&credential.text(path)?);
    let parts = || {
        let rounds = credential.text("credentialData.hashIterations")?.parse().ok()?;
        Some((rounds, bytes("secretData.salt")?, bytes("secretData.value")?))
    };
    let hmac = match algorithm.as_str() {
        "pbkdf2" => Hmac::Sha1,
        "pbkdf2-sha256" => Hmac::Sha256,
        "pbkdf2-sha512" => Hmac::Sha512,
        "argon2" => {
            return hashes::recognise(&argon2(credential).ok_or(BadHash::Damaged("Argon2"))?);
        }
        "bcrypt" => {
            return hashes::recognise(&credential.text("secretData.value").unwrap_or_default());
        }
        other => return Err(BadHash::unsupported(other)),
    };
    let key = parts().map(|(rounds, salt, key)| DerivedKey {
        function: Function::Pbkdf2(hmac, rounds),
        salt,
        key,
    });
    hashes::derived("PBKDF2", key)
}

/// As a PHC string.
fn argon2(credential: Cells) -> Option<String> {
    let parameter =
        |name| credential.texts(&format!("credentialData.additionalParameters.{name}")).pop();
    let unpadded = |path| Some(credential.text(path)?.replace('=', ""));
    let version = if parameter("version")? == "1.0" { 16 } else { 19 };
    Some(format!(
        "$argon2{}$v={version}$m={},t={},p={}${}${}",
        parameter("type")?,
        parameter("memory")?,
        credential.text("credentialData.hashIterations")?,
        parameter("parallelism")?,
        unpadded("secretData.salt")?,
        unpadded("secretData.value")?,
    ))
}
