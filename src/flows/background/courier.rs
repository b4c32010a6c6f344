//! Delivering what waits in the outbox, at least once and by one replica at a time.

use std::{sync::Arc, time::Duration};

use serde::de::DeserializeOwned;
use serde_json::json;
use tokio::task::JoinSet;
use tokio_util::sync::CancellationToken;

use crate::{
    clock::Clock,
    crypto::{jwt::TokenType, random_id, vault::Sealed},
    domain::{failure::Fault, time::minutes},
    flows::{App, delivery::outbox::LogoutNotice},
    outbound::{
        Undelivered, logout_notice,
        mail::{self, Mailer},
    },
    store::{Job, Queue},
};

/// How soon we notice a retry that is due, or a job from another process.
const POLL: Duration = Duration::from_millis(500);

/// Longer than any delivery, so that a job is claimed again only if its worker died.
const LEASE: Duration = mail::TIMEOUT.saturating_add(Duration::from_secs(10));

const MAX_BACKOFF: Duration = minutes(5);

#[derive(Clone)]
pub struct Courier {
    pub app: Arc<App>,
    pub clock: Clock,
    pub mailer: Arc<Mailer>,
    pub queue: Queue,
}

impl Courier {
    /// Once told to stop, it finishes the deliveries that it has begun.
    pub async fn run(self, stop: CancellationToken) {
        let at_once = match self.queue {
            Queue::Mail => 4,
            Queue::Logout => 32,
        };
        let mut queued = self.app.store.watch_outbox();
        let mut deliveries = JoinSet::new();
        while !stop.is_cancelled() {
            while deliveries.len() < at_once {
                match self.claim().await {
                    Ok(Some(job)) => drop(deliveries.spawn(self.clone().settle(job))),
                    Ok(None) => break,
                    Err(fault) => {
                        tracing::warn!(%fault, "cannot read the outbox");
                        break;
                    }
                }
            }
            tokio::select! {
                () = stop.cancelled() => {}
                () = tokio::time::sleep(POLL) => {}
                _ = queued.changed() => {}
                Some(_) = deliveries.join_next() => {}
            }
        }
        while deliveries.join_next().await.is_some() {}
    }

    async fn claim(&self) -> Result<Option<Job>, Fault> {
        let now = self.clock.now();
        while let Some(id) = self.app.store.next_due_job(self.queue, now).await? {
            let tx = self.app.store.begin().await?;
            if let Some(job) = tx.claim_job(&id, now, now + LEASE).await? {
                tx.commit().await?;
                return Ok(Some(job));
            }
        }
        Ok(None)
    }

    async fn settle(self, job: Job) {
        let (queue, id, tries) = (self.queue.as_str(), job.id.as_str(), job.tries);
        let retry = match self.deliver(&job).await {
            Ok(()) => false,
            Err(Undelivered::ForNow(cause)) => {
                tracing::warn!(
                    lane = queue,
                    id,
                    tries,
                    cause,
                    "delivery failed and will be tried again"
                );
                true
            }
            Err(Undelivered::ForGood(cause)) => {
                tracing::warn!(lane = queue, id, tries, cause, "delivery was given up");
                false
            }
        };
        let saved = async {
            let tx = self.app.store.begin().await?;
            match retry {
                true => tx.postpone_job(id, self.clock.now() + backoff(tries)).await?,
                false => tx.delete_job(id).await?,
            }
            tx.commit().await
        };
        if let Err(fault) = saved.await {
            tracing::warn!(lane = queue, id, %fault, "cannot save how a delivery went");
        }
    }

    async fn deliver(&self, job: &Job) -> Result<(), Undelivered> {
        if self.clock.now() >= job.expires_at {
            return Err(Undelivered::ForGood("it has expired".to_owned()));
        }
        match self.queue {
            Queue::Mail => self.mailer.send(&job.id, self.open(job)?).await,
            Queue::Logout => match self.logout_token(self.open(job)?).await {
                Ok(Some((address, token))) => {
                    logout_notice::send(&self.app.web, &address, &token).await
                }
                Ok(None) => Ok(()),
                Err(fault) => Err(Undelivered::ForNow(fault.to_string())),
            },
        }
    }

    fn open<T: DeserializeOwned>(&self, job: &Job) -> Result<T, Undelivered> {
        let plain = self.app.vault.open(Sealed::Outbox, &job.id, &job.sealed);
        let payload = plain.and_then(|plain| serde_json::from_slice(&plain).ok());
        payload.ok_or_else(|| Undelivered::ForNow("this secret does not open it".to_owned()))
    }

    /// Signed anew for each try, as it lasts two minutes (Back-Channel Logout §2.4).
    async fn logout_token(&self, notice: LogoutNotice) -> Result<Option<(String, String)>, Fault> {
        let Some(client) = self.app.store.client(&notice.client_id).await? else { return Ok(None) };
        let Some(address) = client.settings.backchannel_logout_uri else { return Ok(None) };
        let now = self.clock.now();
        let claims = json!({
            "iss": self.app.settings.issuer.as_str(),
            "aud": client.id,
            "sub": notice.user,
            "sid": notice.session,
            "iat": now.seconds(),
            "exp": (now + minutes(2)).seconds(),
            "jti": random_id(),
            "events": { "http://schemas.openid.net/event/backchannel-logout": {} },
        });
        let keys = self.app.keys().await?;
        Ok(Some((
            address,
            keys.sign(client.settings.id_token_alg, TokenType::Logout, &claims, now)?,
        )))
    }
}

/// One second, then twice as long each time.
fn backoff(tries: i64) -> Duration {
    Duration::from_secs(1 << (tries - 1).clamp(0, 16)).min(MAX_BACKOFF)
}
