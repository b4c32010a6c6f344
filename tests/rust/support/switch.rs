//! The network on the way to PostgreSQL: one address, which can be moved to another server, and
//! connections that can fall silent without being closed, as when a machine loses power.

use std::sync::{Arc, Mutex, MutexGuard};

use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::{TcpListener, TcpStream},
};

const READY_FOR_QUERY: &[u8] = b"Z\0\0\0\x05";

#[derive(Default)]
pub struct SwitchState {
    /// For new connections. With none, they are silent from the start.
    pub target: Option<u16>,
    /// Each connection that was made before this last rose is silent.
    pub blackouts: usize,
    /// A blackout begins just before the client would have sent this.
    pub blackout_at: Option<&'static str>,
    /// Made so far.
    pub connections: usize,
    /// How often the server has said that it is ready for the next query.
    pub answers: usize,
}

#[derive(Clone)]
pub struct Switch {
    pub port: u16,
    state: Arc<Mutex<SwitchState>>,
}

impl Switch {
    pub async fn to(target: u16) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let state = Mutex::new(SwitchState { target: Some(target), ..Default::default() }).into();
        let switch = Self { port: listener.local_addr().unwrap().port(), state };
        let serving = switch.clone();
        tokio::spawn(async move {
            while let Ok((client, _)) = listener.accept().await {
                tokio::spawn(serving.clone().carry(client));
            }
        });
        switch
    }

    pub fn state(&self) -> MutexGuard<'_, SwitchState> {
        self.state.lock().unwrap()
    }

    pub fn black_out(&self) {
        let mut state = self.state();
        (state.target, state.blackouts) = (None, state.blackouts + 1);
    }

    async fn carry(self, mut client: TcpStream) -> std::io::Result<()> {
        let (target, born) = {
            let mut state = self.state();
            state.connections += 1;
            (state.target, state.blackouts)
        };
        let Some(target) = target else { return std::future::pending().await };
        let mut server = TcpStream::connect(("127.0.0.1", target)).await?;
        client.set_nodelay(true).and(server.set_nodelay(true))?;
        let (mut sent, mut answered) = ([0; 8192], [0; 8192]);
        loop {
            let (bytes, onward) = tokio::select! {
                count = client.read(&mut sent) => (&sent[..count.unwrap_or(0)], &mut server),
                count = server.read(&mut answered) => (&answered[..count.unwrap_or(0)], &mut client),
            };
            let is_cue = |cue: &mut &str| String::from_utf8_lossy(bytes).contains(*cue);
            if self.state().blackout_at.take_if(is_cue).is_some() {
                self.black_out();
            }
            if self.state().blackouts > born {
                return std::future::pending().await;
            }
            if bytes.is_empty() {
                return Ok(());
            }
            let parts = bytes.windows(READY_FOR_QUERY.len());
            self.state().answers += parts.filter(|part| *part == READY_FOR_QUERY).count();
            onward.write_all(bytes).await?;
        }
    }
}
