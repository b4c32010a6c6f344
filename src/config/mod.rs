//! Settings, parsed and checked once. `docs/settings.md` is the reference.

mod brand;
mod clients_file;
mod env_file;
mod environment;
mod languages;
mod mail;
mod near_names;
mod network;
mod providers;
mod reader;
pub mod text_file;
mod toml_file;

use std::{path::PathBuf, time::Duration};

use secrecy::SecretString;
use url::Url;

pub use brand::{Brand, Logo};
pub use environment::{Environment, about_quotes};
pub use network::Network;
pub use reader::{Problems, duration};
use reader::{Reader, number, one_of, parsed};

use crate::{
    crypto::password::Cost,
    domain::{
        account::{Lifetimes, recovery::Waits},
        base::{Issuer, is_secure, limit::Limits},
        client::DeclaredClient,
        organization::Founders,
        sign_in::admission::{DomainRules, SignUp},
    },
    language::Languages,
    outbound::{mailer::MailSettings, upstream::Upstream},
    store::Location,
};

const MIN_SECRET_CHARS: usize = 32;

pub struct Settings {
    pub issuer: Issuer,
    pub storage: Storage,
    pub mail: Option<MailSettings>,
    pub network: Network,
    pub breach_check: Option<Url>,
    /// The server copies them into the database, from which `App::providers` reads.
    pub declared_providers: Vec<Upstream>,
    /// Known even while Google is not set up, so that an import can bring its links.
    pub google_issuer: String,
    pub sign_up: SignUp,
    /// For new accounts and new addresses.
    pub domains: DomainRules,
    pub founders: Founders,
    pub passkeys: bool,
    pub dynamic_clients: bool,
    pub brand: Brand,
    pub languages: Languages,
    pub geoip_file: Option<PathBuf>,
    pub declared_clients: Vec<DeclaredClient>,
    pub lifetimes: Lifetimes,
    pub waits: Waits,
    pub limits: Limits,
    pub hash_cost: Cost,
    pub hash_workers: usize,
    pub key_rotation: Option<Duration>,
    /// Like no setting. They stop nothing, since a platform or another program may have set them.
    pub unknown_names: Vec<String>,
    /// Valid with their quotes, which were probably not meant.
    pub quoted_names: Vec<String>,
}

/// The database and the secret that opens it.
#[derive(Clone)]
pub struct Storage {
    pub location: Location,
    pub pool_size: u32,
    pub secret: SecretString,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mail {
    Required,
    /// For commands that at most queue mail for the server to send.
    Optional,
}

impl Settings {
    /// Reads every setting before it gives up, so that one run names every problem.
    pub fn read(environment: &Environment, mail: Mail) -> Result<Self, Problems> {
        let env = &Reader::new(environment);
        let issuer = env.required("ANTEROOM_ISSUER", "the public origin", parsed);
        let storage = storage(env);
        let mail = mail::read(env, mail, issuer.as_ref());
        let network = network::read(env, issuer.as_ref());
        let breach_check =
            env.or("ANTEROOM_BREACH_CHECK", "https://api.pwnedpasswords.com", |text| {
                (text != "off").then(|| secure_url(text)).transpose()
            });
        let google_issuer = providers::google_issuer(env);
        let providers = providers::read(env, &google_issuer);
        let sign_up = env.or("ANTEROOM_SIGNUP", "open", parsed);
        let mut domains: DomainRules = env.or("ANTEROOM_SIGNUP_DOMAINS", "*", parsed);
        domains.allows_throwaways =
            env.or("ANTEROOM_THROWAWAY_MAIL", "refuse", one_of("allow", "refuse"));
        let founders = env.or("ANTEROOM_ORGANIZATIONS", "off", parsed);
        let passkeys = env.or("ANTEROOM_PASSKEYS", "on", one_of("on", "off"));
        let dynamic_clients = env.or("ANTEROOM_DYNAMIC_CLIENTS", "off", one_of("on", "off"));
        let brand = brand::read(env);
        let languages = languages::read(env);
        let geoip_file = env.optional("ANTEROOM_GEOIP_FILE", existing_file);
        let declared = env.optional("ANTEROOM_CLIENTS_FILE", |path| clients_file::read(path, env));
        let (lifetimes, limits, hash_cost) = (lifetimes(env), limits(env), hash_cost(env));
        let waits = waits(env);
        let hash_workers = env.optional("ANTEROOM_HASH_WORKERS", number(1..=256));
        let hash_workers = hash_workers.unwrap_or_else(|| {
            std::thread::available_parallelism().map_or(1, |cores| cores.get().min(16))
        });
        let key_rotation = env.or("ANTEROOM_KEY_ROTATION", "90d", |text| {
            (text != "off").then(|| duration("1d", "730d")(text)).transpose()
        });
        let unknown_names = env.check_unknown_names();
        let settings = Self {
            storage: storage.ok_or_else(|| env.problems())?,
            issuer: issuer.ok_or_else(|| env.problems())?,
            mail,
            network,
            breach_check,
            declared_providers: providers,
            google_issuer,
            sign_up,
            domains,
            founders,
            passkeys,
            dynamic_clients,
            brand,
            languages,
            geoip_file,
            declared_clients: declared.unwrap_or_default(),
            lifetimes,
            waits,
            limits,
            hash_cost,
            hash_workers,
            key_rotation,
            unknown_names,
            quoted_names: env.quoted_names(),
        };
        env.finish(settings)
    }
}

impl Storage {
    pub fn location(environment: &Environment) -> Result<Location, Problems> {
        let env = Reader::new(environment);
        env.finish(location(&env))
    }

    /// For checking the database even when other settings are wrong.
    pub fn read(environment: &Environment) -> Option<Self> {
        let env = Reader::new(environment);
        storage(&env).and_then(|storage| env.finish(storage).ok())
    }
}

fn location(env: &Reader) -> Location {
    env.or("ANTEROOM_DATABASE_URL", "sqlite://data/anteroom.db", parsed)
}

fn storage(env: &Reader) -> Option<Storage> {
    let location = location(env);
    let pool_size = env.or("ANTEROOM_DATABASE_CONNECTIONS", "10", number(2..=1000));
    let secret = env.required("ANTEROOM_SECRET", "`anteroom init` makes one", parse_secret)?;
    Some(Storage { location, pool_size, secret })
}

pub fn parse_secret(text: &str) -> Result<SecretString, String> {
    if text.chars().count() < MIN_SECRET_CHARS {
        return Err(format!("must be at least {MIN_SECRET_CHARS} characters"));
    }
    Ok(text.into())
}

fn lifetimes(env: &Reader) -> Lifetimes {
    Lifetimes {
        code: env.or("ANTEROOM_CODE_LIFETIME", "60s", duration("10s", "10m")),
        access_token: env.or("ANTEROOM_ACCESS_TOKEN_LIFETIME", "15m", duration("1s", "24h")),
        session_idle: env.or("ANTEROOM_SESSION_IDLE_LIFETIME", "7d", duration("1m", "400d")),
        session_max: env.or("ANTEROOM_SESSION_MAX_LIFETIME", "30d", duration("15m", "400d")),
        offline: env.or("ANTEROOM_OFFLINE_TOKEN_LIFETIME", "30d", duration("1h", "730d")),
        verify_link: env.or("ANTEROOM_VERIFY_LINK_LIFETIME", "24h", duration("5m", "30d")),
        reset_link: env.or("ANTEROOM_RESET_LINK_LIFETIME", "1h", duration("5m", "24h")),
        history: env.or("ANTEROOM_HISTORY_RETENTION", "90d", duration("1d", "3650d")),
        approval: env.or("ANTEROOM_APPROVAL_RETENTION", "400d", duration("1d", "3650d")),
    }
}

fn waits(env: &Reader) -> Waits {
    Waits {
        factor: env.or("ANTEROOM_FACTOR_WAIT", "3d", duration("1s", "90d")),
        address: env.or("ANTEROOM_ADDRESS_WAIT", "7d", duration("1s", "90d")),
    }
}

fn limits(env: &Reader) -> Limits {
    Limits {
        sign_in_per_ip: env.or("ANTEROOM_LIMIT_SIGNIN_PER_IP", "100/15m", parsed),
        sign_up_per_ip: env.or("ANTEROOM_LIMIT_SIGNUP_PER_IP", "20/1h", parsed),
        sign_up_per_address: env.or("ANTEROOM_LIMIT_SIGNUP_PER_ADDRESS", "3/1h", parsed),
        reset_per_ip: env.or("ANTEROOM_LIMIT_RESET_PER_IP", "5/1h", parsed),
        reset_per_address: env.or("ANTEROOM_LIMIT_RESET_PER_ADDRESS", "3/1h", parsed),
        starts_per_ip: env.or("ANTEROOM_LIMIT_STARTS_PER_IP", "1000/15m", parsed),
        registrations_per_ip: env.or("ANTEROOM_LIMIT_REGISTRATIONS_PER_IP", "30/1h", parsed),
        wrong_device_codes_per_ip: env.or(
            "ANTEROOM_LIMIT_WRONG_DEVICE_CODES_PER_IP",
            "10/15m",
            parsed,
        ),
        anonymous_total: env.or("ANTEROOM_LIMIT_ANONYMOUS_TOTAL", "10000000/1h", parsed),
        unconfirmed: env.or("ANTEROOM_LIMIT_UNCONFIRMED", "100/1h", parsed),
        invitations_per_user: env.or("ANTEROOM_LIMIT_INVITATIONS_PER_USER", "100/24h", parsed),
        invitations_per_organization: env.or(
            "ANTEROOM_LIMIT_INVITATIONS_PER_ORGANIZATION",
            "500/24h",
            parsed,
        ),
        invitations_per_address: env.or("ANTEROOM_LIMIT_INVITATIONS_PER_ADDRESS", "5/24h", parsed),
        mail_per_user: env.or("ANTEROOM_LIMIT_MAIL_PER_USER", "10/1h", parsed),
        notices_per_user: env.or("ANTEROOM_LIMIT_NOTICES_PER_USER", "10/1h", parsed),
        wrong_passwords: env.or("ANTEROOM_LIMIT_WRONG_PASSWORDS", "5/30m", parsed),
        wrong_codes: env.or("ANTEROOM_LIMIT_WRONG_CODES", "5/30m", parsed),
        wrong_codes_over_time: env.or("ANTEROOM_LIMIT_WRONG_CODES_OVER_TIME", "10/30d", parsed),
        new_passwords: env.or("ANTEROOM_LIMIT_NEW_PASSWORDS", "20/1h", parsed),
        changes_per_session: env.or("ANTEROOM_LIMIT_CHANGES_PER_SESSION", "100/1h", parsed),
        approvals_per_user: env.or("ANTEROOM_LIMIT_APPROVALS_PER_USER", "100/1h", parsed),
    }
}

/// The floors are OWASP's smallest memory and pass count.
fn hash_cost(env: &Reader) -> Cost {
    Cost {
        memory_kib: env.or("ANTEROOM_ARGON2_MEMORY_KIB", "19456", number(7168..=262_144)),
        iterations: env.or("ANTEROOM_ARGON2_ITERATIONS", "2", number(1..=16)),
        parallelism: env.or("ANTEROOM_ARGON2_PARALLELISM", "1", number(1..=16)),
    }
}

fn secure_url(text: &str) -> Result<Url, String> {
    let url = Url::parse(text).ok().filter(is_secure);
    url.ok_or_else(|| "expected an https address, or http on a loopback host".to_owned())
}

fn existing_file(text: &str) -> Result<PathBuf, String> {
    std::fs::File::open(text).map_err(|error| format!("cannot read {text}: {error}"))?;
    Ok(text.into())
}
