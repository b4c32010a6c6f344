//! Clients declared in a TOML file: one `[clients.ID]` table each, with secrets kept elsewhere.

use std::{collections::BTreeMap, path::Path};

use secrecy::SecretString;
use serde::Deserialize;
use toml::Table;

use super::{parse_secret, reader::Reader, text_file, toml_file::TomlFile};
use crate::{
    crypto::client_keys,
    domain::{
        base::ClientId,
        client::{ClientSettings, DeclaredClient, settings::Patch},
    },
};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(default)]
    clients: BTreeMap<String, Table>,
}

pub fn read(path: &str, env: &Reader) -> Result<Vec<DeclaredClient>, String> {
    let (source, file) = TomlFile::read::<File>(path)?;
    let (mut clients, mut problems) = (Vec::new(), Vec::new());
    for (id, table) in file.clients {
        match client(&id, table, source.folder(), env) {
            Ok(client) => clients.push(client),
            Err(problem) => problems.push(format!("client {id}: {problem}")),
        }
    }
    if problems.is_empty() { Ok(clients) } else { Err(problems.join("; ")) }
}

fn client(
    id: &str,
    mut table: Table,
    folder: &Path,
    env: &Reader,
) -> Result<DeclaredClient, String> {
    let id = ClientId::parse(id)?;
    if table.contains_key("secret") {
        return Err(
            "a secret does not belong in this file; use secret_env or secret_file".to_owned()
        );
    }
    let mut text_of = |key: &str| match table.remove(key) {
        Some(value) => {
            value.as_str().map(|text| Some(text.to_owned())).ok_or(format!("{key} must be text"))
        }
        None => Ok(None),
    };
    let read = |file: String| {
        text_file::read(folder.join(&file)).map_err(|error| format!("cannot read {file}: {error}"))
    };
    let jwks = text_of("jwks_file")?.map(read).transpose()?;
    let mut secret_of = |name: &str| -> Result<Option<SecretString>, String> {
        let text = match (text_of(&format!("{name}_env"))?, text_of(&format!("{name}_file"))?) {
            (None, None) => return Ok(None),
            (Some(variable), None) => {
                // Not quoted: it may be the secret itself, put there by mistake.
                env.resolve(&variable)?
                    .ok_or(format!("the variable that {name}_env names is not set"))?
            }
            (None, Some(file)) => read(file)?,
            _ => return Err(format!("give {name}_env or {name}_file, not both")),
        };
        parse_secret(text.trim()).map(Some).map_err(|problem| format!("the {name} {problem}"))
    };
    let (secret, previous_secret) = (secret_of("secret")?, secret_of("previous_secret")?);

    let mut patch: Patch = table.try_into().map_err(|error| error.to_string())?;
    if let Some(jwks) = jwks {
        let jwks = serde_json::from_str(&jwks).map_err(|_| "jwks_file is not JSON")?;
        patch.insert("jwks".to_owned(), jwks);
    }
    let settings = ClientSettings::default().patched(patch)?;
    client_keys::check_settings(&settings)?;
    match (settings.uses_secret(), &secret) {
        (true, None) => {
            Err("it needs secret_env or secret_file, or jwks_file or jwks_uri, or public = true"
                .to_owned())
        }
        (false, Some(_)) => Err("a public client, or one with keys, has no secret".to_owned()),
        _ => Ok(DeclaredClient { id, settings, secret, previous_secret }),
    }
}
