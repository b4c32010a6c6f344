//! From the factors in a file to the rows that hold them.

use crate::{
    crypto::{totp, vault::Sealed},
    domain::{
        account::{
            Email, FactorRows, Identity, KeptIdentity, Name, Passkey, RecoveryCode, TotpSeed, User,
        },
        base::{Digest, Timestamp},
    },
    flows::App,
    user_file::factors::Factors,
};

/// The factors have passed `Factors::check`.
pub(super) fn add(rows: &mut FactorRows, app: &App, user: &User, factors: Factors, now: Timestamp) {
    let at = |time: chrono::DateTime<chrono::Utc>| Timestamp(time.timestamp_millis());
    // Nobody knows who added an undated one, or when, so `user secure` must not take it for old.
    let since = |time: Option<_>| time.map_or(now, at);
    let id = || user.id.clone();
    rows.seeds.extend(factors.totp.and_then(|it| {
        let sealed =
            app.vault.seal(Sealed::TotpSeed, &user.id.0, &totp::seed_from_base32(&it.secret)?);
        Some(TotpSeed {
            user_id: id(),
            sealed,
            last_step: it.last_step,
            created_at: since(it.created_at),
        })
    }));
    rows.recovery_codes.extend(factors.recovery_codes.into_iter().map(|it| RecoveryCode {
        user_id: id(),
        digest: Digest(it.digest),
        created_at: since(it.created_at),
    }));
    rows.passkeys.extend(factors.passkeys.into_iter().map(|it| Passkey {
        id: it.id,
        user_id: id(),
        name: Name::salvage(Some(&it.name), &user.email),
        credential: it.credential,
        created_at: since(it.created_at),
        last_used_at: it.last_used_at.map(at),
    }));
    rows.identities.extend(factors.identities.into_iter().map(|it| Identity {
        provider: it.provider,
        issuer: it.issuer,
        subject: it.subject,
        user_id: id(),
        email: it.email.and_then(|email| Email::parse(&email).ok()),
        created_at: since(it.created_at),
    }));
    let tied = factors.kept_identities.iter();
    rows.ties.extend(tied.filter_map(|it| Some((it.provider.clone(), it.tied_to.clone()?))));
    rows.kept.extend(factors.kept_identities.into_iter().map(|it| KeptIdentity {
        provider: it.provider,
        subject: it.subject,
        user_id: id(),
        created_at: since(it.created_at),
    }));
}
