//! Ctrl-C and SIGTERM.

/// Listens from the moment that it is called, not only once it is awaited.
#[cfg(unix)]
pub fn stop_signal() -> std::io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};
    let (mut terminate, mut interrupt) =
        (signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?);
    Ok(async move {
        tokio::select! {
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
        }
    })
}

#[cfg(not(unix))]
pub fn stop_signal() -> std::io::Result<impl Future<Output = ()>> {
    Ok(async { drop(tokio::signal::ctrl_c().await) })
}

/// The work is dropped, not killed, so that it removes its unfinished file.
pub async fn unless_interrupted<T>(work: impl Future<Output = T>) -> anyhow::Result<T> {
    let stopping = stop_signal()?;
    tokio::select! {
        biased;
        () = stopping => anyhow::bail!("interrupted, so no file was written"),
        outcome = work => Ok(outcome),
    }
}
