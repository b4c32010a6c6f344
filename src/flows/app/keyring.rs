//! The signing keys: which one signs, and which are believed.
//!
//! The database alone says which keys exist. Memory only spares opening them again.

use std::sync::{Arc, PoisonError, RwLock};

use secrecy::{ExposeSecret, SecretString};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json};
use strum::VariantArray;

use super::shared_read::SharedRead;
use crate::{
    crypto::{
        jwt,
        jwt::{TokenType, Unverified},
        signing,
        signing::KeyPair,
        vault::Vault,
    },
    domain::{
        base::{Fault, Timestamp},
        client::{
            signing_key,
            signing_key::{Algorithm, SigningKey},
        },
    },
    store::Store,
};

const WRONG_SECRET: &str = "ANTEROOM_SECRET does not open this database: its keys were sealed \
    under another secret. Restore that secret; `anteroom change-secret` moves to a new one";

#[derive(Default)]
pub struct Keyring {
    opened: RwLock<Vec<Arc<KeyPair>>>,
    read: SharedRead<(), Arc<Keys>>,
}

/// The keys as they were at one moment.
pub struct Keys {
    stored: Vec<SigningKey>,
    pairs: Vec<Arc<KeyPair>>,
}

impl Keyring {
    pub(super) fn opened(&self, id: &str) -> Option<Arc<KeyPair>> {
        let pairs = self.opened.read().unwrap_or_else(PoisonError::into_inner);
        pairs.iter().find(|pair| pair.id == id).cloned()
    }

    pub async fn current(&self, store: &Store, vault: &Vault) -> Result<Arc<Keys>, Fault> {
        let keys =
            self.read.get((), |_| async { Ok(vec![((), self.read_keys(store, vault).await?)]) });
        keys.await?.ok_or_else(|| Fault::internal("the keys were not read"))
    }

    async fn read_keys(&self, store: &Store, vault: &Vault) -> Result<Arc<Keys>, Fault> {
        let stored = store.signing_keys().await?;
        let open = |key: &SigningKey| {
            // Sealed anew means that the secret was changed under us, and opening it shows that.
            let unchanged = self.opened(&key.id).filter(|pair| pair.sealed == key.sealed);
            unchanged.or_else(|| KeyPair::open(vault, key).map(Arc::new))
        };
        let pairs: Vec<_> = stored
            .iter()
            .map(open)
            .collect::<Option<_>>()
            .ok_or_else(|| Fault::internal(WRONG_SECRET))?;
        self.opened.write().unwrap_or_else(PoisonError::into_inner).clone_from(&pairs);
        Ok(Arc::new(Keys { stored, pairs }))
    }

    /// Also proves that the secret opens this database.
    pub async fn ensure_keys(
        &self,
        store: &Store,
        secret: &SecretString,
        now: Timestamp,
    ) -> Result<(), Fault> {
        let vault = &Vault::new(secret);
        match self.current(store, vault).await {
            Ok(keys) if keys.stored.is_empty() => {}
            Ok(_) => return Ok(()),
            Err(fault) => return check_secret(store, secret).await.and(Err(fault)),
        }
        let keys = generate(secret, now, now).await?;
        let tx = store.begin().await?;
        tx.lock_deployment().await?;
        if tx.signing_keys().await?.is_empty() {
            for key in &keys {
                tx.insert_signing_key(key).await?;
            }
        }
        tx.commit().await?;
        self.current(store, vault).await.map(drop)
    }
}

/// `docker run --env-file` keeps the quotes around a value that a shell and Compose take off, so a
/// move from one to another changes the secret.
pub async fn check_secret(store: &Store, secret: &SecretString) -> Result<(), Fault> {
    let (stored, given) = (store.signing_keys().await?, secret.expose_secret());
    let opens = |text: &str| {
        let vault = Vault::new(&text.into());
        stored.iter().all(|key| KeyPair::open(&vault, key).is_some())
    };
    let advice = match given {
        _ if opens(given) => return Ok(()),
        _ if opens(given.trim_matches(['"', '\''])) => "remove the quotes around it",
        _ if opens(&format!("\"{given}\"")) => "put double quotes around it, as part of the value",
        _ if opens(&format!("'{given}'")) => "put single quotes around it, as part of the value",
        _ => return Err(Fault::internal(WRONG_SECRET)),
    };
    Err(Fault::Internal(format!(
        "ANTEROOM_SECRET does not open this database, but it does if you {advice}. \
         `docker run --env-file` keeps quotes, and a shell or Compose takes them off"
    )))
}

/// One key for each algorithm, made off the async threads.
pub async fn generate(
    secret: &SecretString,
    now: Timestamp,
    signs_from: Timestamp,
) -> Result<Vec<SigningKey>, Fault> {
    let vault = Vault::new(secret);
    let generate = move |algorithm| signing::generate(&vault, algorithm, now, signs_from);
    let job = move || Algorithm::VARIANTS.iter().copied().map(generate).collect();
    tokio::task::spawn_blocking(job).await.map_err(Fault::internal)?
}

impl Keys {
    pub fn jwks(&self) -> Value {
        json!({ "keys": self.pairs.iter().map(|pair| pair.jwk()).collect::<Vec<_>>() })
    }

    pub(in crate::flows) fn pair(&self, id: &str) -> Option<&Arc<KeyPair>> {
        self.pairs.iter().find(|pair| pair.id == id)
    }

    pub fn sign(
        &self,
        algorithm: Algorithm,
        kind: TokenType,
        claims: &impl Serialize,
        now: Timestamp,
    ) -> Result<String, Fault> {
        let signer = signing_key::signer(&self.stored, algorithm, now);
        let pair = signer.and_then(|key| self.pair(&key.id));
        jwt::sign(pair.ok_or_else(|| Fault::internal("there is no signing key"))?, kind, claims)
    }

    pub fn verify<T: DeserializeOwned>(&self, kind: TokenType, token: &str) -> Option<T> {
        let token = Unverified::parse(token)?;
        token.verify(self.pair(token.header.kid.as_deref()?)?, kind)
    }
}
