//! Keeping track of the time that has been believed, so that a jump deletes nothing at once.

use crate::{
    clock::{Clock, Reading},
    domain::base::Fault,
    flows::App,
};

/// At the start, so that a new database has a time to compare with.
pub async fn note(app: &App, clock: &Clock) -> Result<(), Fault> {
    is_believed(app, clock.read()).await.map(drop)
}

pub(super) async fn is_believed(app: &App, reading: Reading) -> Result<bool, Fault> {
    let before = app.store.timeline().await?;
    let after = before.at(reading.system);
    if after != before {
        let tx = app.store.begin().await?;
        tx.save_timeline(after).await?;
        tx.commit().await?;
        if let Some((from, to)) = after.believed.zip(after.jumped_to) {
            tracing::warn!(
                from = from.rfc3339(),
                to = to.rfc3339(),
                "the clock has jumped, or no server ran; deleting what has expired waits up to a day"
            );
        }
    }
    Ok(after.jumped_to.is_none())
}
