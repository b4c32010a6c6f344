//! Shutting out the agents of a host. Agents become known under the deployment's lock too, so none
//! slips in beside a new bar.

use super::lock_all;
use crate::{
    domain::{
        admin::Action,
        base::{ClientId, Fault},
        client::barred_host::{BarredHost, HostName, MAX_BARRED_HOSTS},
        history::Caller,
    },
    flows::{
        App,
        admin::{AdminOutcome, AdminRefusal},
    },
    store::Tx,
};

const NOT_BARRED: AdminRefusal = AdminRefusal::NotFound("barred host");

pub async fn list(app: &App) -> Result<Vec<BarredHost>, Fault> {
    app.store.barred_hosts().await
}

pub async fn get(app: &App, host: &str) -> AdminOutcome<BarredHost> {
    let host = parse(host)?;
    Ok(list(app).await?.into_iter().find(|barred| barred.host == host).ok_or(NOT_BARRED)?)
}

/// Also returns how many agents were deleted, with their tokens and consents. Barring a host again
/// changes nothing.
pub async fn add(app: &App, caller: &Caller, host: &str) -> AdminOutcome<(BarredHost, u32)> {
    let host = parse(host)?;
    let (tx, permit) = lock_all(app, caller, Action::BarAgent).await?;
    let others = tx.barred_hosts().await?;
    let is_full = others.len() >= MAX_BARRED_HOSTS;
    if let Some(barred) = others.into_iter().find(|barred| barred.host == host) {
        return Ok((barred, 0));
    }
    if is_full {
        let full = format!("at most {MAX_BARRED_HOSTS} hosts can be barred");
        return Err(AdminRefusal::Conflict(full).into());
    }
    let barred = BarredHost { host, created_at: caller.now };
    tx.insert_barred_host(&barred).await?;
    let deleted = delete_agents_of(&tx, &barred.host).await?;
    permit.finish(tx, |event| event.text(&barred.host)).await?;
    Ok((barred, deleted))
}

pub async fn remove(app: &App, caller: &Caller, host: &str) -> AdminOutcome<()> {
    let host = parse(host)?;
    let (tx, permit) = lock_all(app, caller, Action::UnbarAgent).await?;
    if !tx.delete_barred_host(&host).await? {
        return Err(NOT_BARRED.into());
    }
    Ok(permit.finish(tx, |event| event.text(host)).await?)
}

fn parse(host: &str) -> Result<HostName, AdminRefusal> {
    host.parse().map_err(|problem: &str| AdminRefusal::Invalid(problem.to_owned()))
}

async fn delete_agents_of(tx: &Tx, host: &HostName) -> Result<u32, Fault> {
    let (mut after, mut deleted) = (ClientId(String::new()), 0);
    loop {
        let agents = tx.dynamic_clients_after(&after).await?;
        let Some(last) = agents.last() else { return Ok(deleted) };
        after.clone_from(&last.id);
        for agent in agents.iter().filter(|agent| host.has_agent(agent)) {
            deleted += u32::from(tx.delete_client(&agent.id).await?);
        }
    }
}
