//! The parts that flows work with, and the reads that concurrent requests share.
//!
//! A step that flows share is a function that takes `&App`, not a method, so that a file's imports
//! show what it does.

pub mod clock_check;
pub mod keyring;
pub mod providers;
mod shared_read;

use std::sync::{
    Arc,
    atomic::{AtomicBool, AtomicI64},
};

use tokio::sync::{Mutex, watch};

use self::{
    clock_check::ClockCheck,
    keyring::{Keyring, Keys},
    providers::Providers,
    shared_read::SharedRead,
};
use super::{
    activity::device::Places,
    login::steps::straight_through::CodeRequest,
    oidc::clients::{fetch::Fetcher, refusals::RecentRefusals},
};
use crate::{
    clock::Clock,
    config::Settings,
    crypto::{
        genuine::GenuineTokens, passkey::Passkeys, password::Hasher, random_id, signing::KeyPair,
        vault::Vault,
    },
    domain::{
        account::{Factors, User},
        base::{ClientId, Fault, Timestamp, language::Preference},
        client::{Catalog, Client},
        oauth::{AuthorizationResponse, GrantSnapshot},
    },
    language::Words,
    outbound::web::Web,
    store::{Db, GATHERING_TIME, GrantKey, SnapshotKey, Store},
};

pub struct App {
    pub settings: Settings,
    pub store: Store,
    pub vault: Vault,
    pub hasher: Hasher,
    keyring: Keyring,
    providers: watch::Sender<Providers>,
    pub passkeys: Option<Passkeys>,
    pub places: Places,
    pub web: Web,
    pub(in crate::flows) clock_check: ClockCheck,
    /// When this process started, or last could not do its housekeeping.
    pub(in crate::flows) running_since: AtomicI64,
    /// Whether a request has come since housekeeping last looked.
    pub has_callers: AtomicBool,
    pub(in crate::flows) fetcher: Fetcher,
    pub(in crate::flows) genuine_tokens: GenuineTokens,
    pub(in crate::flows) recent_refusals: RecentRefusals,
    pub(in crate::flows) code_requests: SharedRead<Arc<CodeRequest>, AuthorizationResponse>,
    readiness: (SharedRead<(), ()>, Mutex<()>),
    clients: SharedRead<ClientId, Arc<Client>>,
    resources: SharedRead<(), Arc<Catalog>>,
    /// By id, by code and by family, each without and with an organization named.
    snapshots: [[SharedRead<SnapshotKey, Arc<GrantSnapshot>>; 2]; 3],
}

impl App {
    /// Creates and migrates the database, and makes the first signing keys, if need be.
    pub async fn open(settings: Settings, clock: &Clock) -> Result<Self, Fault> {
        let Settings { issuer, storage, brand, .. } = &settings;
        let app = Self {
            store: Store::open(&storage.location, storage.pool_size).await?,
            vault: Vault::new(&storage.secret),
            hasher: Hasher::new(settings.hash_cost, settings.hash_workers)?,
            keyring: Keyring::default(),
            providers: watch::Sender::default(),
            passkeys: settings.passkeys.then(|| Passkeys::new(issuer, &brand.name)).flatten(),
            places: Places::open(settings.geoip_file.as_deref())?,
            web: Web::default(),
            clock_check: ClockCheck::default(),
            running_since: clock.now().0.into(),
            has_callers: true.into(),
            fetcher: Fetcher::new(issuer),
            genuine_tokens: GenuineTokens::default(),
            recent_refusals: RecentRefusals::default(),
            code_requests: SharedRead::gathering_for(GATHERING_TIME),
            readiness: Default::default(),
            clients: SharedRead::default(),
            resources: SharedRead::default(),
            snapshots: Default::default(),
            settings,
        };
        let now = app.now(clock).await?;
        app.keyring.ensure_keys(&app.store, &app.settings.storage.secret, now).await?;
        app.read_providers().await?;
        Ok(app)
    }

    /// Fails while the clock disagrees with the database's.
    pub async fn now(&self, clock: &Clock) -> Result<Timestamp, Fault> {
        Ok(self.clock_check.read(clock, &self.store).await?.now)
    }

    /// In the default language, unless we speak the preferred one.
    pub fn words(&self, preference: Option<&Preference>) -> Words {
        let languages = &self.settings.languages;
        let preferred = preference.and_then(|preference| languages.closest_to(&preference.tag));
        Words::new(preferred.unwrap_or(&languages.default), &self.settings.brand.name)
    }

    pub fn words_for(&self, user: &User) -> Words {
        self.words(user.language.as_ref())
    }

    pub async fn keys(&self) -> Result<Arc<Keys>, Fault> {
        self.keyring.current(&self.store, &self.vault).await
    }

    /// A key that we have or once had. Only `keys` says whether it is still believed.
    pub(in crate::flows) async fn key_named(
        &self,
        id: &str,
    ) -> Result<Option<Arc<KeyPair>>, Fault> {
        match self.keyring.opened(id) {
            None => Box::pin(self.keys()).await.map(|keys| keys.pair(id).cloned()),
            opened => Ok(opened),
        }
    }

    /// Ready means that the clocks agree, a write can be made durable and a token signed. Anyone
    /// may ask, so there is one check at a time.
    pub async fn check_ready(&self, clock: &Clock) -> Result<(), Fault> {
        let (shared, turn) = &self.readiness;
        let check = |_| async {
            let _turn = turn.lock().await;
            let now = self.clock_check.compare(clock, &self.store).await?.now;
            self.store.check_writable(&random_id(), now).await?;
            self.keys().await.map(|_| Vec::new())
        };
        shared.get((), check).await.map(drop)
    }

    pub(in crate::flows) async fn client(
        &self,
        id: ClientId,
    ) -> Result<Option<Arc<Client>>, Fault> {
        if id.is_dynamic() && !self.settings.dynamic_clients {
            return Ok(None);
        }
        let read = |ids: Vec<ClientId>| async move {
            let clients = self.store.clients_among(&ids).await?;
            Ok(clients.into_iter().map(|client| (client.id.clone(), Arc::new(client))).collect())
        };
        self.clients.get(id, read).await
    }

    pub(in crate::flows) async fn resources(&self) -> Result<Arc<Catalog>, Fault> {
        let read = |_| async { Ok(vec![((), self.store.catalog().await?.into())]) };
        Ok(self.resources.get((), read).await?.unwrap_or_default())
    }

    /// For a `ClientAccess`. Most clients have no resources, and cost no query.
    pub(in crate::flows) async fn resources_for(
        &self,
        client: &Client,
    ) -> Result<Arc<Catalog>, Fault> {
        if client.has_resources() { self.resources().await } else { Ok(Arc::default()) }
    }

    pub(in crate::flows) async fn grant_snapshot(
        &self,
        key: GrantKey,
    ) -> Result<Option<Arc<GrantSnapshot>>, Fault> {
        self.grant_snapshot_in(key, None).await
    }

    /// For a grant that is for no organization, with its user's membership of this one.
    pub(in crate::flows) async fn grant_snapshot_in(
        &self,
        key: GrantKey,
        organization: Option<&str>,
    ) -> Result<Option<Arc<GrantSnapshot>>, Fault> {
        let shared = &self.snapshots[match key {
            GrantKey::Id(_) => 0,
            GrantKey::Code(_) => 1,
            GrantKey::Family(_) => 2,
        }];
        let key = (key, organization.map(str::to_owned));
        shared[usize::from(organization.is_some())]
            .get(key, |keys| self.store.grant_snapshots(keys))
            .await
    }

    pub(in crate::flows) async fn factors(&self, db: &Db, user: &User) -> Result<Factors, Fault> {
        Ok(self.usable(db.factors(user).await?))
    }

    /// The factors that work on this deployment.
    pub(in crate::flows) fn usable(&self, stored: Factors) -> Factors {
        Factors { passkeys: if self.passkeys.is_some() { stored.passkeys } else { 0 }, ..stored }
    }
}
