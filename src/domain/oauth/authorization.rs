//! Checking an authorization request (OpenID Connect Core §3.1.2).

use std::{collections::BTreeMap, time::Duration};

use serde::{Deserialize, Serialize};

use super::{
    approval_details,
    approval_details::Details,
    claims::RequestedClaims,
    client_access::ClientAccess,
    dpop,
    return_address::{Destination, ReturnAddress},
};
use crate::domain::{
    account::Level,
    base::{
        ClientId, Code, Digest, OAuthError, Params, Thumbprint, UserId, address::web_origin,
        is_encoded_digest, language,
    },
    client::{
        Client, Consent,
        resource::Resource,
        scope::{ORGANIZATION, STANDARD, Scopes, is_scope},
    },
    organization::MAX_SLUG_BYTES,
};

/// A broker packs its own client's request into it.
const MAX_STATE_BYTES: usize = 4096;
const MAX_ECHOED_BYTES: usize = 2048;
const MAX_PROVIDER_BYTES: usize = 64;
const MAX_ASKED: usize = 50;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Prompt {
    None,
    Login,
    Create,
    Consent,
    SelectAccount,
    /// Not a client's value: what `select_account` becomes when the user wants another.
    OtherAccount,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AuthorizationRequest {
    pub client_id: ClientId,
    pub return_to: Destination,
    pub scopes: Scopes,
    /// As the client wrote them.
    #[serde(default)]
    pub asked: Scopes,
    pub nonce: Option<String>,
    pub code_challenge: Option<String>,
    #[serde(default)]
    pub dpop_jkt: Option<Thumbprint>,
    /// The prompts that are still to be met.
    pub prompts: Vec<Prompt>,
    pub max_age: Option<Duration>,
    pub level: Level,
    pub login_hint: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub ui_locales: Vec<String>,
    /// The id of a provider to go straight to, if the user has to sign in.
    #[serde(default)]
    pub provider: Option<String>,
    /// The only user that the client will take, from `id_token_hint` or `claims`.
    pub subject: Option<UserId>,
    pub claims: RequestedClaims,
    pub resources: Vec<String>,
    /// Which of `scopes` each resource has, for those that have a record.
    #[serde(default)]
    pub resource_scopes: BTreeMap<String, Scopes>,
    /// See `Resource::opening_for`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub openings: Vec<String>,
    /// Names the `request_uri` that it came by. Any number of attempts may begin from one, and the
    /// first to be answered spends it.
    #[serde(default)]
    pub pushed: Option<Digest>,
    #[serde(default)]
    pub approval: Option<Details>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub organization: Option<WantedOrganization>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum WantedOrganization {
    /// By id or slug.
    Named(String),
    /// With the one that the user has chosen.
    Any(Option<String>),
}

impl AuthorizationRequest {
    pub fn check(
        client_access: ClientAccess,
        return_to: Destination,
        params: &Params,
    ) -> Result<Self, OAuthError> {
        let client = client_access.client;
        params.refuse_repeats()?;
        refuse_request_objects(params)?;
        approval_details::refuse_unpushed(params)?;
        if let Destination::Redirect(address) = &return_to {
            require_code_flow(address, params)?;
        }
        refuse_long_values(params)?;
        let (resources, scopes) = client_access.read(params)?;
        let code_challenge = match &return_to {
            Destination::Redirect(address) => code_challenge(client, address, params)?,
            Destination::Device(_) => None,
        };
        let prompts = prompts(params, client.id.is_dynamic() || return_to.is_device())?;
        let claims = RequestedClaims::parse(params.get("claims"))?;
        let share_of = |resource: &Resource| {
            let own = scopes.iter().filter(|scope| resource.scope(scope).is_some());
            (resource.url.clone(), own.collect())
        };
        Ok(Self {
            resource_scopes: client_access.resources_among(&resources).map(share_of).collect(),
            openings: client_access.openings_among(&resources),
            client_id: client.id.clone(),
            return_to,
            scopes,
            asked: Scopes::parse(params.text("scope"))
                .iter()
                .filter(|scope| is_scope(scope))
                .take(MAX_ASKED)
                .collect(),
            nonce: params.get("nonce").map(str::to_owned),
            code_challenge,
            dpop_jkt: dpop::key_for_code(params)?,
            prompts,
            max_age: max_age(params)?,
            level: level(params).max(claims.level).max(client_access.level_for(&resources)),
            login_hint: params.get("login_hint").map(str::to_owned),
            ui_locales: language::tags_among(params.text("ui_locales").split(' ')),
            provider: params
                .get("provider")
                .filter(|id| id.len() <= MAX_PROVIDER_BYTES)
                .map(str::to_owned),
            subject: claims.subject,
            claims: claims.profile,
            resources,
            pushed: None,
            approval: None,
            organization: None,
        })
    }

    /// Unless `offers_choice`, the scope is one of those that mean nothing here.
    pub fn read_organization(
        &mut self,
        client: &Client,
        params: &Params,
        offers_choice: bool,
    ) -> Result<(), OAuthError> {
        // Some agents ask for every scope in our metadata. An app may have a scope of that name.
        let copies_ours =
            client.id.is_dynamic() && STANDARD.iter().all(|scope| self.asked.has(scope));
        let asks_to_choose =
            self.asked.has(ORGANIZATION) && !self.scopes.has(ORGANIZATION) && !copies_ours;
        self.organization = match params.get("organization") {
            Some(name) if name.len() > MAX_SLUG_BYTES => {
                return Err(Code::InvalidRequest.because("organization is at most 64 bytes"));
            }
            Some(name) => Some(WantedOrganization::Named(name.to_owned())),
            None => (asks_to_choose && offers_choice).then_some(WantedOrganization::Any(None)),
        };
        // A consent names no organization, so one that was given for a firm must not open the next.
        if self.organization.is_some() && !client.is_first_party() {
            if self.prompts(Prompt::None) {
                return Err(Code::ConsentRequired.because("the user is asked every time"));
            }
            self.prompts.push(Prompt::Consent);
        }
        Ok(())
    }

    /// The page shows the client's words under our name, so the operator must know the client.
    pub fn ask_to_approve(&mut self, client: &Client, details: &str) -> Result<(), OAuthError> {
        if client.settings.public || client.id.is_dynamic() {
            return Err(approval_details::invalid(
                "only a confidential client that the operator registered may ask for an approval",
            ));
        }
        self.approval = Some(Details::parse(details)?);
        self.scopes = self.scopes.iter().filter(|scope| *scope != "offline_access").collect();
        Ok(())
    }

    /// A device's or an agent's. Neither has an address that starts it again.
    pub fn is_one_time(&self) -> bool {
        self.is_for_device() || self.client_id.is_dynamic()
    }

    pub fn is_for_device(&self) -> bool {
        self.return_to.is_device()
    }

    pub fn prompts(&self, prompt: Prompt) -> bool {
        self.prompts.contains(&prompt)
    }

    /// What a consent has to cover: the scopes, and those of the claims asked for by name.
    pub fn disclosure(&self) -> Consent {
        let is_own = |scope: &&str| !self.resource_scopes.values().any(|some| some.has(scope));
        let scopes = self.scopes.iter().filter(is_own).chain(self.claims.implied_scopes());
        Consent { scopes: scopes.collect(), resources: self.resource_scopes.clone() }
    }

    /// Drops what the user has unticked. `openid` is the request itself, and stays.
    pub fn keep_only(&mut self, ticked: &Scopes) {
        for scopes in self.resource_scopes.values_mut().chain([&mut self.scopes]) {
            *scopes =
                scopes.iter().filter(|scope| ticked.has(scope) || *scope == "openid").collect();
        }
        self.claims.keep_those_of(ticked);
    }
}

/// Core §6: refused by name, never ignored.
fn refuse_request_objects(params: &Params) -> Result<(), OAuthError> {
    if params.get("request").is_some() {
        return Err(Code::RequestNotSupported.because("request objects are not supported"));
    }
    if params.get("request_uri").is_some() {
        return Err(Code::RequestUriNotSupported
            .because("request_uri is supported only for pushed authorization requests"));
    }
    Ok(())
}

fn require_code_flow(to: &ReturnAddress, params: &Params) -> Result<(), OAuthError> {
    match (params.get("response_type"), params.get("response_mode")) {
        (None, _) => Err(Code::InvalidRequest.because("response_type is missing")),
        (Some("code"), None | Some("query")) => Ok(()),
        (Some("code"), _) if to.is_by_post() => Ok(()),
        (Some("code"), _) => Err(Code::InvalidRequest
            .because("response_mode must be query, or form_post to a web address")),
        _ => Err(Code::UnsupportedResponseType.because("response_type must be code")),
    }
}

fn refuse_long_values(params: &Params) -> Result<(), OAuthError> {
    if params.text("state").len() > MAX_STATE_BYTES {
        return Err(Code::InvalidRequest.because("state is at most 4096 bytes"));
    }
    let stored = ["nonce", "login_hint", "claims"];
    if stored.iter().any(|name| params.text(name).len() > MAX_ECHOED_BYTES) {
        return Err(Code::InvalidRequest
            .because("nonce, login_hint and claims are at most 2048 bytes each"));
    }
    Ok(())
}

/// RFC 7636 §4.4.1. A missing method means `plain`, which is refused.
fn code_challenge(
    client: &Client,
    to: &ReturnAddress,
    params: &Params,
) -> Result<Option<String>, OAuthError> {
    // Any app can claim another's scheme, or listen on a free port, and so get its codes.
    let is_its_own = || {
        web_origin(to.uri()).is_some()
            && client.settings.redirect_uris.iter().any(|own| own == to.uri())
    };
    let is_excused = || !client.settings.require_pkce && is_its_own();
    match (params.get("code_challenge"), params.get("code_challenge_method")) {
        (Some(challenge), Some("S256")) if is_encoded_digest(challenge) => {
            Ok(Some(challenge.to_owned()))
        }
        (None, None) if is_excused() => Ok(None),
        _ => Err(Code::InvalidRequest.because(
            "PKCE needs a code_challenge with code_challenge_method S256, unless the client has \
             require_pkce off and uses a web address just as it is registered",
        )),
    }
}

/// With `always_asks`, no earlier consent counts. Any program can pose as a dynamic client that
/// has a loopback address, and anyone can send a user the link to their own device's code.
fn prompts(params: &Params, always_asks: bool) -> Result<Vec<Prompt>, OAuthError> {
    let parse = |word: &str| match word {
        "none" => Ok(Prompt::None),
        "login" => Ok(Prompt::Login),
        "create" => Ok(Prompt::Create),
        "consent" => Ok(Prompt::Consent),
        "select_account" => Ok(Prompt::SelectAccount),
        _ => Err(Code::InvalidRequest.because("prompt has a value that is not supported")),
    };
    let words = Scopes::parse(params.text("prompt"));
    let mut prompts = words.iter().map(parse).collect::<Result<Vec<_>, _>>()?;
    if prompts.len() > 1 && prompts.contains(&Prompt::None) {
        return Err(Code::InvalidRequest.because("prompt=none cannot be combined with others"));
    }
    if always_asks && prompts.contains(&Prompt::None) {
        return Err(Code::ConsentRequired.because("the user is asked every time"));
    }
    prompts.extend(always_asks.then_some(Prompt::Consent));
    Ok(prompts)
}

fn max_age(params: &Params) -> Result<Option<Duration>, OAuthError> {
    let seconds = params.get("max_age").map(str::parse).transpose();
    let seconds = seconds.map_err(|_| Code::InvalidRequest.because("max_age must be seconds"))?;
    Ok(seconds.map(Duration::from_secs))
}

/// Any listed value satisfies the client, so the lowest that we know is the one to meet.
fn level(params: &Params) -> Level {
    params
        .text("acr_values")
        .split(' ')
        .filter_map(|acr| acr.parse().ok())
        .min()
        .unwrap_or_default()
}
