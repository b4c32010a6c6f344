//! What the games are played on, and the account as an administrator sees it.

use std::cell::RefCell;

use crate::support::*;

pub struct Table {
    pub world: World,
    pub providers: Providers,
    /// An intruder's own account, which is an admin's only during their move.
    pub insider: Staff,
    /// All of this game's mail, the oldest first.
    pub mails: RefCell<Vec<Mail>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Account {
    pub email: String,
    pub password: bool,
    pub passkeys: Vec<String>,
    /// As factor ids, such as `github:7`.
    pub upstream: Vec<String>,
    pub totp: bool,
    /// What each says is lost, and when it is due.
    pub requests: Vec<(String, u64)>,
}

impl Table {
    /// Every game comes from one address and is over in seconds, so only the locks and the limit on
    /// reset mails keep their defaults.
    pub async fn set() -> Self {
        let limits = [
            "LIMIT_SIGNIN_PER_IP",
            "LIMIT_SIGNUP_PER_IP",
            "LIMIT_SIGNUP_PER_ADDRESS",
            "LIMIT_RESET_PER_IP",
            "LIMIT_STARTS_PER_IP",
            "LIMIT_MAIL_PER_USER",
            "LIMIT_REGISTRATIONS_PER_IP",
        ];
        let quick = [("KEY_ROTATION", "off"), ("DYNAMIC_CLIENTS", "on")];
        let (mut world, providers) =
            Providers::world(&[&limits.map(|name| (name, "100000/1h"))[..], &quick].concat()).await;
        world.offer_api_keys().await;
        world
            .admin("PATCH /clients/bank", json!({ "id_token_alg": "ES256", "device_grant": true }))
            .await
            .ok();
        world.add_resource(LEDGER).await;
        // The first stays, so that no player is ever the last admin.
        world.named_operator("keeper", "admin").await;
        let insider = world.operator("admin").await;
        world.database.execute(&format!("UPDATE users SET {TERMS_ACCEPTED}")).await;
        world.restart_with(&TERMS).await;
        Self { world, providers, insider, mails: RefCell::default() }
    }

    pub async fn deliver_mail(&self) {
        let arrived = self.world.settled_mail().await;
        self.mails.borrow_mut().extend(arrived);
    }

    /// None once it is deleted.
    pub async fn account(&self, user: &str) -> Option<Account> {
        let found = self.world.admin(&format!("GET /users/{user}"), Value::Null).await;
        let email =
            (found.status != 404).then(|| found.ok()["email"].as_str().unwrap().to_owned())?;
        let factors = self.world.factors(user).await;
        let of = |kind| {
            factors.iter().filter_map(|id| id.strip_prefix(kind)).map(str::to_owned).collect()
        };
        let requests = self.world.order(&format!("GET /users/{user}/recovery-requests")).await;
        let request = |one: &Value| {
            let due =
                chrono::DateTime::parse_from_rfc3339(one["due_at"].as_str().unwrap()).unwrap();
            (one["lost"].as_str().unwrap().to_owned(), due.timestamp().unsigned_abs())
        };
        Some(Account {
            email,
            password: factors.iter().any(|id| id == "password"),
            passkeys: of("passkey:"),
            upstream: Vec::from_iter(
                factors.iter().filter(|id| PROVIDERS.contains(&provider_of(id))).cloned(),
            ),
            totp: factors.iter().any(|id| id == "totp"),
            requests: requests["items"].as_array().unwrap().iter().map(request).collect(),
        })
    }
}

impl Account {
    /// Whether it has passkeys, or the authenticator.
    pub fn has(&self, loss: &str) -> bool {
        if loss == "passkeys" { !self.passkeys.is_empty() } else { self.totp }
    }
}

pub fn provider_of(factor: &str) -> &str {
    factor.split(':').next().unwrap()
}
