//! Our own `user export`.

use serde_json::{Value, json};

use super::{Fact, Facts, PLAIN, System, sure_if};
use crate::{
    domain::{account::User, oauth::claims::object},
    user_file::{Field, Options, cells::Cells, factors::Factors},
};

pub const SYSTEM: System = System {
    key: "anteroom",
    title: "Anteroom",
    sign: |row| {
        let parts = ["givenName", "familyName", "metadata", "privateMetadata", "acceptedTerms"]
            .iter()
            .filter(|name| row.has(name))
            .count();
        let has_ours = row.0.len() == 7 + parts
            || row.has_any(&["passwordNormalized", "secondFactor", "onceVerified", "factors"]);
        let names = ["id", "email", "name", "roles", "emailVerified", "disabled", "createdAt"];
        sure_if(
            has_ours
                && names.iter().all(|name| row.0.contains_key(*name))
                && row.0["roles"].is_array(),
        )
    },
    names: &[
        (Field::SecondFactor, "secondFactor"),
        (Field::Metadata, "metadata"),
        (Field::PrivateMetadata, "privateMetadata"),
    ],
    own: "factors onceVerified metadata privateMetadata acceptedTerms",
    read,
    ..PLAIN
};

fn read(user: Cells, _: &Options) -> Facts {
    let mut facts =
        Vec::from_iter((user.flag("onceVerified")? == Some(true)).then_some(Fact::OnceVerified));
    if let Some(factors) = user.get("factors") {
        // The parser's own message is left out: it can quote a secret.
        let factors =
            serde_json::from_value(factors.clone()).map_err(|_| "the factors are damaged")?;
        facts.push(Fact::Factors(factors));
    }
    if let Some(terms) = user.get("acceptedTerms") {
        let terms =
            serde_json::from_value(terms.clone()).map_err(|_| "acceptedTerms is damaged")?;
        facts.push(Fact::Terms(terms));
    }
    Ok(facts)
}

pub struct Exported<'a> {
    pub user: &'a User,
    pub once_verified: bool,
    /// Said even without the factors, so that an import does not leave the user on a password alone.
    pub has_second_factor: bool,
    pub factors: Option<Factors>,
}

impl Exported<'_> {
    pub fn line(&self) -> Value {
        let user = self.user;
        Value::Object(object(json!({
            "id": user.id,
            "email": user.email,
            "name": user.name,
            "givenName": user.name_parts.given,
            "familyName": user.name_parts.family,
            "passwordHash": user.password.as_ref().map(|hash| &hash.encoded),
            "passwordNormalized": user.password.as_ref().map(|hash| hash.normalized),
            "roles": user.roles,
            "metadata": user.metadata.if_any(),
            "privateMetadata": user.private_metadata.if_any(),
            "acceptedTerms": Some(&user.accepted_terms).filter(|all| !all.is_empty()),
            "emailVerified": user.email_verified,
            "onceVerified": (self.once_verified && !user.email_verified).then_some(true),
            "disabled": user.disabled,
            "createdAt": user.created_at.utc(),
            "secondFactor": self.has_second_factor.then_some(true),
            "factors": self.factors,
        })))
    }
}
