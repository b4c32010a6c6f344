//! The protocol endpoints' use cases.

pub mod authorize;
pub mod clients;
pub mod grants;
pub mod logout;
pub mod tokens;

use crate::{
    domain::{
        account::Refusal,
        base::{ClientId, Code, Failure, OAuthError},
        history::Caller,
    },
    flows::{
        App,
        checks::{limits, limits::PerIp},
    },
    store::Tx,
};

pub type Answer<T> = Result<T, Failure<OAuthError>>;

/// For a transaction that writes a row of a client which was read before it began.
async fn pin_client(tx: &Tx, id: &ClientId) -> Answer<()> {
    let removed = Code::InvalidClient.because("the client has been removed");
    Ok(tx.pin_client(id).await?.map(drop).ok_or(removed)?)
}

/// `limits::count_ip`, in the protocol's words.
async fn count_ip(app: &App, tx: &Tx, kind: PerIp, caller: &Caller) -> Answer<()> {
    match limits::count_ip(app, tx, kind, caller).await {
        Err(Failure::Refused(Refusal::RateLimited(wait))) => {
            Err(Code::RateLimited(wait).because("Too many requests.").into())
        }
        Err(Failure::Fault(fault)) => Err(fault.into()),
        _ => Ok(()),
    }
}
