//! Accepting connections. poem's own server has no limit on connections or on slow senders.

use std::{convert::Infallible, net::SocketAddr, sync::Arc, time::Duration};

use hyper::{server::conn::http1, service::service_fn};
use hyper_util::{rt::TokioIo, server::graceful::GracefulShutdown};
use poem::{
    Endpoint, Request, Response,
    http::uri::Scheme,
    web::{LocalAddr, RemoteAddr},
};
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::{TcpListener, TcpStream},
    sync::{OwnedSemaphorePermit, Semaphore},
};
use tokio_util::sync::CancellationToken;

use super::idleness::Activity;
use crate::config::Network;

const MAX_HEAD_BYTES: usize = 32 * 1024;
const DRAIN_TIME: Duration = Duration::from_secs(20);
/// Each holds a file. Beyond them a connection is closed with no answer.
const REFUSALS_AT_ONCE: usize = 64;
const FULL: &[u8] = b"HTTP/1.1 503 Service Unavailable\r\nretry-after: 2\r\ncontent-length: 0\r\n\
    x-content-type-options: nosniff\r\nx-frame-options: DENY\r\n\
    content-security-policy: default-src 'none'; frame-ancestors 'none'\r\n\
    cache-control: no-store\r\nconnection: close\r\n\r\n";

/// Serves until `stop`, then finishes the requests in flight.
pub async fn serve(
    listener: TcpListener,
    endpoint: impl Endpoint<Output = Response> + 'static,
    network: Network,
    stop: CancellationToken,
) {
    let endpoint = Arc::new(endpoint);
    let room = Arc::new(Semaphore::new(network.max_connections));
    let refusals = Arc::new(Semaphore::new(REFUSALS_AT_ONCE));
    let graceful = GracefulShutdown::new();
    let mut http = http1::Builder::new();
    http.header_read_timeout(None).max_header_size(MAX_HEAD_BYTES);

    while let Some(accepted) = stop.run_until_cancelled(listener.accept()).await {
        let (stream, peer) = match accepted {
            Ok(connection) => connection,
            Err(error) => {
                tracing::warn!(%error, "cannot accept a connection");
                tokio::time::sleep(Duration::from_millis(100)).await;
                continue;
            }
        };
        let Ok(place) = room.clone().try_acquire_owned() else {
            if let Ok(turn) = refusals.clone().try_acquire_owned() {
                tokio::spawn(tokio::time::timeout(
                    Duration::from_millis(250),
                    turn_away(stream, turn),
                ));
            }
            continue;
        };
        let _ = stream.set_nodelay(true);
        // hyper has no timeout for a peer that stops reading, but the kernel has.
        #[cfg(target_os = "linux")]
        let _ =
            socket2::SockRef::from(&stream).set_tcp_user_timeout(Some(network.read_timeout * 3));
        let (endpoint, (activity, stream)) = (endpoint.clone(), Activity::of(stream));
        let watched = activity.clone();
        let service =
            service_fn(move |request| answer(endpoint.clone(), watched.clone(), request, peer));
        let connection = graceful.watch(http.serve_connection(TokioIo::new(stream), service));
        let Network { max_connections, read_timeout, idle_timeout, .. } = network;
        // When few places are left, idle connections must not keep them from callers.
        let for_rest = move || match place.semaphore().available_permits() > max_connections / 8 {
            true => idle_timeout,
            false => read_timeout,
        };
        tokio::spawn(async move {
            tokio::select! {
                biased;
                _ = connection => {}
                () = activity.lapses(read_timeout, for_rest) => {}
            }
        });
    }
    drop(listener);
    let _ = tokio::time::timeout(DRAIN_TIME, graceful.shutdown()).await;
}

async fn answer(
    endpoint: Arc<impl Endpoint<Output = Response>>,
    activity: Activity,
    request: hyper::Request<hyper::body::Incoming>,
    peer: SocketAddr,
) -> Result<hyper::Response<impl hyper::body::Body<Data: Send, Error = std::io::Error>>, Infallible>
{
    activity.begin_answer();
    let request =
        Request::from((request, LocalAddr::default(), RemoteAddr(peer.into()), Scheme::HTTP));
    let response = endpoint.call(request).await.unwrap_or_else(poem::Error::into_response);
    activity.end_answer();
    Ok(hyper::Response::from(response))
}

/// Reads on afterwards: closing with unread data would reset the connection and lose the answer.
async fn turn_away(mut stream: TcpStream, _turn: OwnedSemaphorePermit) -> std::io::Result<()> {
    stream.write_all(FULL).await?;
    while stream.read(&mut [0; 1024]).await? > 0 {}
    Ok(())
}
