//! The providers that the operator declares: a TOML file with one `[providers.ID]` table each, and
//! two settings that are short for Google's table.

use std::{collections::BTreeMap, ops::Range, path::Path};

use serde::Deserialize;
use toml::Spanned;

use super::{
    reader::{Reader, parsed},
    secure_url, text_file,
    toml_file::TomlFile,
};
use crate::{
    domain::account::{Email, FactorId, GOOGLE, Name, Provider, Service},
    outbound::upstream::{Apple, GitHub, Google, Microsoft, Upstream},
};

const MAX_PROVIDERS: usize = 20;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(default)]
    providers: BTreeMap<Spanned<String>, Entry>,
}

type Text = Option<Spanned<String>>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    kind: Spanned<String>,
    name: Text,
    issuer: Text,
    client_id: Spanned<String>,
    secret_env: Text,
    secret_file: Text,
    #[serde(default)]
    trusted_domains: Vec<Spanned<String>>,
    imported_as: Option<Vec<String>>,
    team_id: Text,
    key_id: Text,
}

/// Where it is in the file, and what is wrong.
type Mistake = (Range<usize>, String);

fn at(value: &Spanned<String>, problem: impl ToString) -> Mistake {
    (value.span(), problem.to_string())
}

pub fn google_issuer(env: &Reader) -> String {
    let issuer = env.or("ANTEROOM_GOOGLE_ISSUER", "https://accounts.google.com", secure_url);
    issuer.as_str().trim_end_matches('/').to_owned()
}

/// In the order of their buttons.
pub fn read(env: &Reader, google_issuer: &str) -> Vec<Upstream> {
    let google = read_google(env, google_issuer);
    let others =
        env.optional("ANTEROOM_PROVIDERS_FILE", |path| read_file(path, env, google.is_some()));
    google.into_iter().chain(others.into_iter().flatten()).collect()
}

fn read_google(env: &Reader, issuer: &str) -> Option<Upstream> {
    let names = ["ANTEROOM_GOOGLE_CLIENT_ID", "ANTEROOM_GOOGLE_CLIENT_SECRET"];
    if !names.iter().any(|name| env.is_set(name)) {
        return None;
    }
    let [id, secret] = names.map(|name| env.required::<String>(name, "Google needs both", parsed));
    let provider = Provider {
        id: GOOGLE.to_owned(),
        service: Service::Google,
        name: "Google".to_owned(),
        issuer: issuer.to_owned(),
        client_id: id?,
        trusted_domains: Vec::new(),
        imported_as: Vec::new(),
    };
    Upstream::new(provider, secret?.into()).ok()
}

fn read_file(path: &str, env: &Reader, has_google: bool) -> Result<Vec<Upstream>, String> {
    let (source, file) = TomlFile::read::<File>(path)?;
    let located = |(span, problem): Mistake| source.locate(span, &problem);
    let mut entries = Vec::from_iter(file.providers);
    entries.sort_by_key(|(id, _)| id.span().start);
    if let Some((id, _)) = entries.get(MAX_PROVIDERS) {
        return Err(located(at(id, format!("there can be {MAX_PROVIDERS} providers at most"))));
    }
    if let Some((id, _)) = entries.iter().find(|(id, _)| has_google && id.get_ref() == GOOGLE) {
        return Err(located(at(id, "google is set up with ANTEROOM_GOOGLE_CLIENT_ID already")));
    }
    let (mut all, mut problems) = (Vec::new(), Vec::new());
    for (id, entry) in entries {
        match entry.secret(&id, source.folder(), env).and_then(|secret| entry.upstream(&id, secret))
        {
            Ok(upstream) => all.push(upstream),
            Err(mistake) => problems.push(located(mistake)),
        }
    }
    if problems.is_empty() { Ok(all) } else { Err(problems.join("; ")) }
}

impl Entry {
    fn secret(
        &self,
        id: &Spanned<String>,
        folder: &Path,
        env: &Reader,
    ) -> Result<Spanned<String>, Mistake> {
        let (source, secret) = match (&self.secret_env, &self.secret_file) {
            // Not quoted: it may be the secret itself, put there by mistake.
            (Some(name), None) => (
                name,
                env.resolve(name.get_ref()).and_then(|text| {
                    text.ok_or("the variable that secret_env names is not set".to_owned())
                }),
            ),
            (None, Some(file)) => (
                file,
                text_file::read(folder.join(file.get_ref()))
                    .map_err(|error| format!("cannot read secret_file: {error}")),
            ),
            _ => return Err(at(id, "give one of secret_env and secret_file")),
        };
        match secret.map_err(|problem| at(source, problem))?.trim() {
            "" => Err(at(source, "the secret is empty")),
            secret => Ok(Spanned::new(source.span(), secret.to_owned())),
        }
    }

    fn upstream(&self, id: &Spanned<String>, secret: Spanned<String>) -> Result<Upstream, Mistake> {
        check_id(id)?;
        let service = self.service(id)?;
        let (usual_name, usual_issuer, other_names): (_, _, &[&str]) = match service {
            Service::Oidc => (id.get_ref().as_str(), None, &[]),
            Service::Google => ("Google", Some(Google::ISSUER), &[]),
            Service::Microsoft => (
                "Microsoft",
                Some(Microsoft::ISSUER),
                &["microsoft", "microsoft-entra-id", "azure-ad", "azure"],
            ),
            Service::Apple { .. } => ("Apple", Some(Apple::ISSUER), &["apple"]),
            Service::GitHub => ("GitHub", Some(GitHub::ISSUER), &["github"]),
        };
        let issuer = match &self.issuer {
            Some(given) => self.issuer(given)?,
            None => usual_issuer.ok_or_else(|| at(id, "the kind oidc needs an issuer"))?.to_owned(),
        };
        let name = match &self.name {
            Some(name) => Name::parse(name.get_ref())
                .map_err(|_| at(name, "the name must be 1 to 100 characters on one line"))?
                .to_string(),
            None => usual_name.to_owned(),
        };
        if self.client_id.get_ref().trim().is_empty() {
            return Err(at(&self.client_id, "client_id is empty"));
        }
        // A server of the operator's own numbers its users anew, so those names are not for it.
        let host = |issuer: &str| issuer.split('/').nth(2).map(str::to_owned);
        let other_names =
            other_names.iter().copied().filter(|_| usual_issuer.and_then(host) == host(&issuer));
        let usual_names =
            || other_names.chain([id.get_ref().as_str()]).map(str::to_owned).collect();
        let at_fault = match service {
            Service::Apple { .. } => &secret,
            _ => self.issuer.as_ref().unwrap_or(id),
        };
        let provider = Provider {
            id: id.get_ref().clone(),
            service,
            name,
            client_id: self.client_id.get_ref().trim().to_owned(),
            trusted_domains: self.trusted_domains.iter().map(domain).collect::<Result<_, _>>()?,
            imported_as: self.imported_as.clone().unwrap_or_else(usual_names),
            issuer: issuer.clone(),
        };
        Upstream::new(provider, secret.get_ref().clone().into())
            .map_err(|problem| at(at_fault, problem))
    }

    fn issuer(&self, given: &Spanned<String>) -> Result<String, Mistake> {
        let url = secure_url(given.get_ref())
            .map_err(|problem| at(given, format!("issuer: {problem}")))?;
        if url.query().or(url.fragment()).is_some()
            || !url.username().is_empty()
            || url.path().contains("/.well-known/")
        {
            return Err(at(given, "the issuer has no user, query, fragment or /.well-known/"));
        }
        let issuer = url.as_str().trim_end_matches('/');
        let without_path =
            issuer.strip_suffix(GitHub::OAUTH_PATH).filter(|_| self.kind.get_ref() == "github");
        Ok(without_path.unwrap_or(issuer).to_owned())
    }

    fn service(&self, id: &Spanned<String>) -> Result<Service, Mistake> {
        match (self.kind.get_ref().as_str(), &self.team_id, &self.key_id) {
            (kind, ..) if kind != GOOGLE && id.get_ref() == GOOGLE => {
                Err(at(id, "only the kind google can have the id google"))
            }
            ("apple", Some(team), Some(key)) => Ok(Service::Apple {
                team_id: team.get_ref().clone(),
                key_id: key.get_ref().clone(),
            }),
            ("apple", ..) => Err(at(id, "the kind apple needs team_id and key_id")),
            (_, Some(stray), _) | (_, _, Some(stray)) => {
                Err(at(stray, "only the kind apple has team_id and key_id"))
            }
            (kind, ..) => serde_json::from_value(kind.into()).map_err(|_| {
                at(&self.kind, "kind must be oidc, google, microsoft, apple or github")
            }),
        }
    }
}

fn check_id(id: &Spanned<String>) -> Result<(), Mistake> {
    let text = id.get_ref().as_str();
    let is_allowed = |c: char| matches!(c, 'a'..='z' | '0'..='9' | '-' | '_');
    match text {
        _ if FactorId::OWN_KINDS.contains(&text) => {
            Err(at(id, format!("{text} cannot be a provider's id")))
        }
        _ if (1..=32).contains(&text.len()) && text.chars().all(is_allowed) => Ok(()),
        _ => Err(at(id, "a provider's id is 1 to 32 small letters, digits, dashes or underscores")),
    }
}

/// Spelt as it is in a stored address.
fn domain(given: &Spanned<String>) -> Result<String, Mistake> {
    let address = Email::parse(&format!("a@{}", given.get_ref()))
        .ok()
        .filter(|_| !given.get_ref().contains(['*', '@']));
    let domain = address.and_then(|address| address.as_str().strip_prefix("a@").map(str::to_owned));
    domain
        .ok_or_else(|| at(given, "a trusted domain is written like example.com, with no wildcard"))
}
