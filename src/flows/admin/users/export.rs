//! Moving users out to a file.

use std::{collections::HashMap, io::Write};

use crate::{
    crypto::{totp, vault::Sealed},
    domain::{
        account::FactorRows,
        admin::Action,
        base::{Fault, UserId},
        history::Caller,
    },
    flows::{
        App,
        admin::{AdminOutcome, permit::Permit},
        organization::transfer,
    },
    user_file::{
        Exported,
        factors::{Factors, Identity, KeptIdentity, Passkey, RecoveryCode, Totp},
    },
};

/// Writes every user as one line of JSON, then the organizations, and returns how many users.
pub async fn export(
    app: &App,
    caller: &Caller,
    with_factors: bool,
    mut to: impl Write,
) -> AdminOutcome<u64> {
    let (tx, permit) = Permit::begin(app, caller, Action::ExportUsers).await?;
    permit
        .finish(tx, |event| if with_factors { event.text("with factors") } else { event })
        .await?;
    let (mut after, mut count) = (UserId(String::new()), 0);
    loop {
        let users = app.store.users_after(&after, 1000).await?;
        let (Some(first), Some(last)) = (users.first(), users.last()) else { break };
        let once_verified = app.store.once_verified_between(&first.id, &last.id).await?;
        let seeds = app.store.seeds_between(&first.id, &last.id).await?;
        let mut factors = match with_factors {
            true => by_user(app, app.store.factors_between(&first.id, &last.id).await?)?,
            false => HashMap::new(),
        };
        for user in &users {
            let exported = Exported {
                user,
                once_verified: once_verified.contains(&user.id),
                has_second_factor: seeds.iter().any(|seed| seed.user_id == user.id),
                factors: factors.remove(&user.id),
            };
            writeln!(to, "{}", exported.line()).map_err(Fault::internal)?;
        }
        after = last.id.clone();
        count += users.len() as u64;
    }
    transfer::export(app, &mut to).await?;
    to.flush().map_err(Fault::internal)?;
    Ok(count)
}

fn by_user(app: &App, rows: FactorRows) -> Result<HashMap<UserId, Factors>, Fault> {
    let mut all = HashMap::<_, Factors>::new();
    for it in rows.seeds {
        let seed = app.vault.open(Sealed::TotpSeed, &it.user_id.0, &it.sealed);
        let seed = seed.ok_or_else(|| Fault::internal("this secret does not open a TOTP seed"))?;
        let (secret, created_at) = (totp::base32(&seed), Some(it.created_at.utc()));
        all.entry(it.user_id).or_default().totp =
            Some(Totp { secret, last_step: it.last_step, created_at });
    }
    for it in rows.recovery_codes {
        let code = RecoveryCode { digest: it.digest.0, created_at: Some(it.created_at.utc()) };
        all.entry(it.user_id).or_default().recovery_codes.push(code);
    }
    for it in rows.passkeys {
        all.entry(it.user_id).or_default().passkeys.push(Passkey {
            id: it.id,
            name: it.name.to_string(),
            credential: it.credential,
            created_at: Some(it.created_at.utc()),
            last_used_at: it.last_used_at.map(|time| time.utc()),
        });
    }
    for it in rows.identities {
        all.entry(it.user_id).or_default().identities.push(Identity {
            provider: it.provider,
            issuer: it.issuer,
            subject: it.subject,
            email: it.email.map(|email| email.to_string()),
            created_at: Some(it.created_at.utc()),
        });
    }
    for it in rows.kept {
        let tie = rows.ties.iter().find(|(name, _)| *name == it.provider);
        all.entry(it.user_id).or_default().kept_identities.push(KeptIdentity {
            provider: it.provider,
            subject: it.subject,
            tied_to: tie.map(|(_, tie)| tie.clone()),
            created_at: Some(it.created_at.utc()),
        });
    }
    Ok(all)
}
