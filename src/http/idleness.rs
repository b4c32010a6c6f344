//! Telling a connection that rests between requests from one whose request arrives slowly. hyper
//! has one timer for both, and a load balancer needs the first to be long.

use std::{
    io,
    io::IoSlice,
    pin::Pin,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    task::{Context, Poll, ready},
    time::Duration,
};

use tokio::{
    io::{AsyncRead, AsyncWrite, ReadBuf},
    net::TcpStream,
    time::Instant,
};

#[derive(Clone, Copy)]
enum Phase {
    /// Since it was opened, or since the first byte of a later request.
    AwaitingHead(Instant),
    Answering,
    Idle(Instant),
}

#[derive(Clone)]
pub struct Activity(Arc<Mutex<Phase>>);

/// A stream that reports to its `Activity`.
pub struct Watched(TcpStream, Activity);

impl Activity {
    pub fn of(stream: TcpStream) -> (Self, Watched) {
        let activity = Self(Arc::new(Mutex::new(Phase::AwaitingHead(Instant::now()))));
        (activity.clone(), Watched(stream, activity))
    }

    pub fn begin_answer(&self) {
        *self.phase() = Phase::Answering;
    }

    pub fn end_answer(&self) {
        *self.phase() = Phase::Idle(Instant::now());
    }

    /// Ends when the connection should. It wakes at its own pace, so that no request resets a timer.
    pub async fn lapses(&self, for_a_head: Duration, for_rest: impl Fn() -> Duration) {
        loop {
            let left = match *self.phase() {
                Phase::AwaitingHead(since) => for_a_head.saturating_sub(since.elapsed()),
                Phase::Answering => for_a_head,
                Phase::Idle(since) => for_rest().saturating_sub(since.elapsed()),
            };
            if left.is_zero() {
                return;
            }
            tokio::time::sleep(left.min(for_a_head)).await;
        }
    }

    fn phase(&self) -> MutexGuard<'_, Phase> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl AsyncRead for Watched {
    fn poll_read(
        mut self: Pin<&mut Self>,
        context: &mut Context,
        buffer: &mut ReadBuf,
    ) -> Poll<io::Result<()>> {
        ready!(Pin::new(&mut self.0).poll_read(context, buffer))?;
        let mut phase = self.1.phase();
        if let Phase::Idle(_) = *phase {
            *phase = Phase::AwaitingHead(Instant::now());
        }
        Poll::Ready(Ok(()))
    }
}

impl AsyncWrite for Watched {
    fn poll_write(
        self: Pin<&mut Self>,
        context: &mut Context,
        bytes: &[u8],
    ) -> Poll<io::Result<usize>> {
        self.poll_write_vectored(context, &[IoSlice::new(bytes)])
    }

    /// What was read before the answer went out is the rest of an unread body, not a new request.
    fn poll_write_vectored(
        mut self: Pin<&mut Self>,
        context: &mut Context,
        slices: &[IoSlice],
    ) -> Poll<io::Result<usize>> {
        let written = ready!(Pin::new(&mut self.0).poll_write_vectored(context, slices));
        let mut phase = self.1.phase();
        if let Phase::AwaitingHead(_) = *phase {
            *phase = Phase::Idle(Instant::now());
        }
        Poll::Ready(written)
    }

    fn is_write_vectored(&self) -> bool {
        true
    }

    fn poll_flush(mut self: Pin<&mut Self>, context: &mut Context) -> Poll<io::Result<()>> {
        Pin::new(&mut self.0).poll_flush(context)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, context: &mut Context) -> Poll<io::Result<()>> {
        Pin::new(&mut self.0).poll_shutdown(context)
    }
}
