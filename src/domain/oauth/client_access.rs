//! What a client may ask for: which resources, and which scopes with them.

use std::sync::Arc;

use crate::domain::{
    account::Level,
    base::{Code, OAuthError, Params},
    client::{
        Catalog, Client,
        resource::{Resource, is_same},
        scope::{ORGANIZATION, STANDARD, Scopes},
    },
};

#[derive(Clone, Copy)]
pub struct ClientAccess<'a> {
    pub client: &'a Client,
    /// Those of the deployment. A client may also have audiences that are not among them.
    pub resources: &'a Arc<Catalog>,
}

impl<'a> ClientAccess<'a> {
    /// The addresses that the client may name as `resource`.
    pub fn audiences(self) -> Vec<String> {
        if !self.client.id.is_dynamic() {
            return self.client.settings.resources.clone();
        }
        let open = self.resources.all.iter().filter(|resource| resource.settings.dynamic_clients);
        open.map(|resource| resource.url.clone()).collect()
    }

    pub fn resources_among(self, audiences: &[String]) -> impl Iterator<Item = &'a Resource> {
        audiences.iter().filter_map(|address| self.resources.find(address))
    }

    pub fn openings_among(self, audiences: &[String]) -> Vec<String> {
        self.resources_among(audiences).map(|one| one.opening_for(&self.client.id)).collect()
    }

    /// Those of `scopes` that mean something in a token for these audiences.
    pub fn scopes_for(self, audiences: &[String], scopes: &Scopes) -> Scopes {
        let resources = Vec::from_iter(self.resources_among(audiences));
        let is_known = |scope: &&str| {
            self.client.may_ask_for(scope) || resources.iter().any(|one| one.scope(scope).is_some())
        };
        scopes.iter().filter(is_known).collect()
    }

    pub fn level_for(self, audiences: &[String]) -> Level {
        let levels = audiences.iter().map(|address| self.resources.level_at(address));
        levels.fold(self.client.settings.min_acr, Level::max)
    }

    /// The audiences and scopes that a request comes to. Scopes that are not understood are ignored
    /// (OpenID Connect Core §3.1.2.1).
    pub fn read(self, params: &Params) -> Result<(Vec<String>, Scopes), OAuthError> {
        let asked = Scopes::parse(params.text("scope"));
        let mut audiences = named_among(&self.audiences(), params)?;
        if audiences.is_empty() {
            audiences = self.implied_by(&asked)?;
        }
        let scopes = self.scopes_for(&audiences, &asked);
        let takes_default = self.takes_default(&asked, &scopes, params);
        let defaults = self.resources_among(&audiences).filter(|_| takes_default);
        let defaults =
            defaults.flat_map(|one| &one.settings.scopes).map(|scope| scope.name.as_str());
        let scopes: Scopes = scopes.iter().chain(defaults).collect();
        if scopes.is_empty() && !asked.is_empty() {
            return Err(
                Code::InvalidScope.because("scope has nothing that this client may ask for")
            );
        }
        Ok((audiences, scopes))
    }

    /// RFC 6749 §3.3 has a default for a request that names no scope of its resource. With `openid`
    /// it may want only a sign-in, and that or a misspelt scope comes to more only if the user is asked.
    fn takes_default(self, asked: &Scopes, known: &Scopes, params: &Params) -> bool {
        let is_standard = |scopes: &Scopes| {
            scopes.iter().all(|scope| STANDARD.contains(&scope) || scope == ORGANIZATION)
        };
        if !self.client.settings.third_party {
            return is_standard(asked) && !asked.has("openid");
        }
        // Some agents ask for the scopes in our metadata, and never read the resource's.
        let is_after_the_api = STANDARD.iter().all(|scope| asked.has(scope))
            || (self.client.id.is_dynamic() && params.get("resource").is_some());
        is_standard(known) && (is_after_the_api || !asked.has("openid"))
    }

    /// Few OAuth libraries can send `resource`, so a resource's scope stands for it. Not with
    /// `openid`, whose token has to work at userinfo. A dynamic client always needs a resource.
    fn implied_by(self, asked: &Scopes) -> Result<Vec<String>, OAuthError> {
        let (allowed, mut implied) = (self.audiences(), Vec::new());
        let is_dynamic = self.client.id.is_dynamic();
        if asked.has("openid") && !is_dynamic {
            return Ok(implied);
        }
        let allowed = Vec::from_iter(self.resources_among(&allowed));
        for scope in asked.iter().filter(|scope| !self.client.may_ask_for(scope)) {
            let mut owners = allowed.iter().filter(|resource| resource.scope(scope).is_some());
            match (owners.next(), owners.next()) {
                (Some(_), Some(_)) => return Err(NO_RESOURCE),
                (Some(owner), None) if !implied.contains(&owner.url) => {
                    implied.push(owner.url.clone())
                }
                _ => {}
            }
        }
        match allowed.as_slice() {
            _ if !is_dynamic || !implied.is_empty() => Ok(implied),
            [only] => Ok(vec![only.url.clone()]),
            _ => Err(NO_RESOURCE),
        }
    }
}

const NO_RESOURCE: OAuthError = OAuthError {
    code: Code::InvalidTarget,
    description: "resource is missing, and the request does not show which is meant",
};

/// Those of `allowed` that the request names, as `allowed` spells them (RFC 8707 §2).
pub fn named_among(allowed: &[String], params: &Params) -> Result<Vec<String>, OAuthError> {
    let mut named = Vec::new();
    for asked in params.all("resource") {
        let exact = allowed.iter().position(|one| one == asked);
        let found = exact.or_else(|| allowed.iter().position(|one| is_same(one, asked)));
        named.push(
            found.ok_or(
                Code::InvalidTarget.because("resource is not one that this client may use"),
            )?,
        );
    }
    named.sort_unstable();
    named.dedup();
    Ok(named.into_iter().map(|at| allowed[at].clone()).collect())
}
