//! Delivering what waits in the outbox, at least once and by one replica at a time.

use std::{convert::Infallible, sync::Arc, time::Duration};

use serde::de::DeserializeOwned;
use serde_json::json;
use tokio_util::sync::CancellationToken;

use super::{clock_jump, senders::Senders, webhook_try::WebhookTry};
use crate::{
    clock::Clock,
    crypto::{jwt::TokenType, random_id, vault::Sealed},
    domain::{
        base::{Fault, Timestamp, minutes},
        mail::MailState,
    },
    flows::{App, activity::waiting, delivery::outbox::LogoutNotice},
    outbound::{Undelivered, logout_notice, mailer::Mailer},
    store::{Job, MailTry, Queue},
};

/// How soon we notice that a retry is due.
const POLL: Duration = Duration::from_millis(500);

/// Renewed for as long as a delivery lasts, so that a job is claimed again only if its worker died.
const LEASE: Duration = Duration::from_secs(30);
const RENEW_AFTER: Duration = Duration::from_secs(5);

/// For the deliveries under way when the server stops.
const DRAIN_TIME: Duration = Duration::from_secs(20);

const MAX_BACKOFF: Duration = minutes(5);

#[derive(Clone)]
pub struct OutboxWorker {
    pub app: Arc<App>,
    pub clock: Clock,
    pub mailer: Arc<Mailer>,
    pub queue: Queue,
}

impl OutboxWorker {
    pub async fn run(self, stop: CancellationToken) {
        let (mut queued, mut woken) =
            (self.app.store.watch_outbox(), self.app.store.watch_others());
        let mut senders = Senders::of(self.queue);
        while !stop.is_cancelled() {
            let next_due_at = self.start_those_due(&mut senders).await.unwrap_or_else(|fault| {
                tracing::warn!(%fault, "cannot read the outbox");
                Some(Timestamp::EARLIEST)
            });
            tokio::select! {
                () = stop.cancelled() => {}
                () = self.sleep_until(next_due_at) => {}
                _ = queued.changed() => {}
                _ = woken.changed() => {}
                Some(()) = senders.one_finishes() => {}
            }
        }
        let finishing = async { while senders.one_finishes().await.is_some() {} };
        let _ = tokio::time::timeout(DRAIN_TIME, finishing).await;
    }

    /// Returns when the next one is.
    async fn start_those_due(&self, senders: &mut Senders) -> Result<Option<Timestamp>, Fault> {
        while let Some(job) = self.claim(senders).await? {
            senders.start(job, |job| self.clone().settle(job));
        }
        self.app.store.next_due_at(self.queue).await
    }

    /// By the clock, which may be set meanwhile, and with no query.
    async fn sleep_until(&self, moment: Option<Timestamp>) {
        let Some(moment) = moment else { return std::future::pending().await };
        tokio::time::sleep(POLL).await;
        while self.clock.now() < moment {
            tokio::time::sleep(POLL).await;
        }
    }

    async fn now(&self) -> Result<Timestamp, Fault> {
        self.app.now(&self.clock).await
    }

    async fn claim(&self, senders: &Senders) -> Result<Option<Job>, Fault> {
        let (store, now) = (&self.app.store, self.now().await?);
        for is_awaited in [true, false] {
            let Some(served) = senders.room(is_awaited) else { continue };
            while let Some(id) = store.next_due_job(self.queue, is_awaited, &served, now).await? {
                let tx = store.begin().await?;
                if let Some(job) = tx.claim_job(&id, now, now + LEASE).await? {
                    tx.commit().await?;
                    return Ok(Some(job));
                }
            }
        }
        Ok(None)
    }

    async fn settle(self, job: Job) {
        match self.queue {
            Queue::Mail => {
                self.settle_by(&job, async { self.mailer.send(&job.id, self.open(&job)?).await })
                    .await
            }
            Queue::Logout => self.settle_by(&job, self.tell_of_logout(&job)).await,
            Queue::Webhook => self.settle_webhook(&job).await,
        }
    }

    /// Webhooks have a schedule and a record of their own.
    async fn settle_webhook(&self, job: &Job) {
        match self.under_lease(job, WebhookTry::make(&self.app, job, self.clock.now())).await {
            Ok(made) => {
                self.keep_saving(job, || async {
                    made.save(&self.app, job, self.now().await?).await
                })
                .await
            }
            Err(fault) => {
                tracing::warn!(id = job.id, %fault, "a webhook waits for its lease to end")
            }
        }
    }

    async fn under_lease<T>(&self, job: &Job, work: impl Future<Output = T>) -> T {
        tokio::select! {
            outcome = work => outcome,
            never = self.keep_lease(&job.id) => match never {},
        }
    }

    async fn settle_by(&self, job: &Job, delivery: impl Future<Output = Result<(), Undelivered>>) {
        let (lane, id, tries) = (self.queue.into_str(), job.id.as_str(), job.tries);
        let began = self.clock.now();
        let outcome = match began < job.expires_at {
            true => self.under_lease(job, delivery).await,
            false => match clock_jump::is_believed(&self.app, self.clock.read()).await {
                Ok(true) => Err(Undelivered::Expired),
                _ => {
                    Err(Undelivered::ForNow("it has expired, unless the clock is wrong".to_owned()))
                }
            },
        };
        match &outcome {
            Ok(()) => {}
            Err(cause) if cause.is_final() => {
                tracing::warn!(lane, id, tries, %cause, "delivery was given up")
            }
            Err(cause) => {
                tracing::warn!(lane, id, tries, %cause, "delivery failed and will be tried again")
            }
        }
        self.keep_saving(job, || self.save(job, &outcome, began)).await;
    }

    /// Unsaved, a mail that has gone out would go out again. A failover is over sooner.
    async fn keep_saving<F: Future<Output = Result<(), Fault>>>(
        &self,
        job: &Job,
        save: impl Fn() -> F,
    ) {
        let (lane, id, give_up_at) =
            (self.queue.into_str(), job.id.as_str(), self.clock.now() + LEASE);
        while let Err(fault) = save().await {
            if self.clock.now() >= give_up_at {
                return tracing::warn!(lane, id, %fault, "cannot save how a delivery went");
            }
            tokio::time::sleep(POLL).await;
        }
    }

    async fn keep_lease(&self, id: &str) -> Infallible {
        let mut renewed_at = self.clock.now();
        loop {
            tokio::time::sleep(POLL).await;
            let Ok(now) = self.now().await else { continue };
            let renewal = async {
                let tx = self.app.store.begin().await?;
                tx.postpone_job(id, now + LEASE).await?;
                tx.commit().await
            };
            if now.since(renewed_at) >= RENEW_AFTER && renewal.await.is_ok() {
                renewed_at = now;
            }
        }
    }

    async fn save(
        &self,
        job: &Job,
        outcome: &Result<(), Undelivered>,
        began: Timestamp,
    ) -> Result<(), Fault> {
        let (now, tx) = (self.now().await?, self.app.store.begin().await?);
        let state = match outcome {
            Ok(()) => MailState::Sent,
            Err(Undelivered::ForNow(_) | Undelivered::SenderRefused(_)) => MailState::Waiting,
            Err(Undelivered::ForGood(_)) => MailState::Refused,
            Err(Undelivered::Expired) => MailState::Expired,
        };
        if self.queue == Queue::Mail && state == MailState::Sent {
            waiting::note_delivery(&tx, &job.id, began).await?;
        }
        match state {
            MailState::Waiting => tx.postpone_job(&job.id, now + backoff(job.tries)).await?,
            _ => tx.delete_job(&job.id).await?,
        }
        // The record of a mail that has expired keeps the reason why its last try failed.
        if self.queue == Queue::Mail && state != MailState::Expired {
            let problem = outcome.as_ref().err().map(ToString::to_string);
            let is_sender_refused = matches!(outcome, Err(Undelivered::SenderRefused(_)));
            let latest = MailTry { state, problem: problem.as_deref(), is_sender_refused, at: now };
            tx.record_mail_try(&job.id, latest).await?;
        }
        tx.commit().await
    }

    async fn tell_of_logout(&self, job: &Job) -> Result<(), Undelivered> {
        match self.logout_token(self.open(job)?).await {
            Ok(Some((address, token))) => {
                logout_notice::send(&self.app.web, &address, &token).await
            }
            Ok(None) => Ok(()),
            Err(fault) => Err(Undelivered::ForNow(fault.to_string())),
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
