//! SQLite's one writer, shared so that concurrent transactions cost one flush to disk.
//!
//! A task owns the connection and lends it out a turn at a time, so that each can be undone
//! alone. When nobody else is waiting it commits the batch, and only then is any turn told that it
//! succeeded. Readers use other connections and see nothing before that.

use std::{
    path::{Path, PathBuf},
    time::{Duration, Instant},
};

use tokio::sync::{mpsc, oneshot};

use super::{
    connection::Connection,
    turn::{Receipt, Turn},
};
use crate::{
    domain::base::Fault,
    store::{
        Result,
        engine::faults::{PATIENCE, closed, kept_locked},
    },
};

const MAX_BATCH: usize = 64;
const MAX_BATCH_TIME: Duration = Duration::from_millis(20);

/// Four times SQLite's default. A page that changes often is then copied to the database less often.
const CHECKPOINT_PAGES: u32 = 4000;

type Request = oneshot::Sender<Result<Turn>>;

enum Message {
    Turn(Request),
    Close(oneshot::Sender<()>),
}

#[derive(Clone)]
pub struct Writer(mpsc::UnboundedSender<Message>);

impl Writer {
    /// It connects for the first turn, so a database that is refused is not touched.
    pub fn start(path: PathBuf) -> Self {
        let (sender, messages) = mpsc::unbounded_channel();
        tokio::spawn(serve(path, messages));
        Self(sender)
    }

    pub async fn turn(&self) -> Result<Turn> {
        let (request, turn) = oneshot::channel();
        self.0.send(Message::Turn(request)).map_err(|_| closed())?;
        tokio::time::timeout(PATIENCE, turn)
            .await
            .map_err(|_| kept_locked())?
            .map_err(|_| closed())?
    }

    pub async fn close(&self) {
        let (sender, done) = oneshot::channel();
        if self.0.send(Message::Close(sender)).is_ok() {
            let _ = done.await;
        }
    }
}

async fn connect(path: &Path) -> Result<Connection> {
    let connection = Connection::open(path).await?;
    connection.run_script(format!("PRAGMA wal_autocheckpoint = {CHECKPOINT_PAGES}")).await?;
    // Changing the journal mode does not wait for a busy database by itself.
    let started = Instant::now();
    while let Err(error) = connection.run_script("PRAGMA journal_mode = WAL").await {
        if !matches!(error, Fault::Unavailable(_)) || started.elapsed() > PATIENCE {
            return Err(error);
        }
        tokio::time::sleep(Duration::from_millis(20)).await;
    }
    Ok(connection)
}

async fn serve(path: PathBuf, mut messages: mpsc::UnboundedReceiver<Message>) {
    let mut idle = None;
    let mut waiting = Vec::new();
    while messages.recv_many(&mut waiting, MAX_BATCH).await > 0 {
        let mut batch = Batch::default();
        batch.admit(waiting.drain(..));
        // After a failure the connection's state is unknown, so it is dropped for a new one.
        let verdict = match batch.requests.iter().all(Request::is_closed) {
            true => Ok(()),
            false => batch
                .run(&path, idle.take(), &mut messages)
                .await
                .map(|connection| idle = Some(connection)),
        };
        for receipt in batch.receipts {
            let _ = receipt.send(verdict.clone());
        }
        if let Err(fault) = verdict {
            for request in batch.requests {
                let _ = request.send(Err(fault.clone()));
            }
        }
        if let Some(done) = batch.closing {
            if let Some(connection) = idle {
                connection.close().await;
            }
            let _ = done.send(());
            return;
        }
    }
}

#[derive(Default)]
struct Batch {
    requests: Vec<Request>,
    receipts: Vec<Receipt>,
    has_savepoint: bool,
    closing: Option<oneshot::Sender<()>>,
}

impl Batch {
    fn admit(&mut self, messages: impl Iterator<Item = Message>) {
        for message in messages {
            match message {
                Message::Turn(request) => self.requests.insert(0, request),
                Message::Close(done) => self.closing = Some(done),
            }
        }
    }

    async fn run(
        &mut self,
        path: &Path,
        idle: Option<Connection>,
        messages: &mut mpsc::UnboundedReceiver<Message>,
    ) -> Result<Connection> {
        let mut connection = match idle {
            Some(connection) => connection,
            None => connect(path).await?,
        };

        connection.run_script("BEGIN IMMEDIATE").await?;
        let started = Instant::now();
        while let Some(request) = self.requests.pop() {
            connection = self.lend(connection, request).await?;
            let room = MAX_BATCH.saturating_sub(self.receipts.len() + self.requests.len());
            if started.elapsed() < MAX_BATCH_TIME {
                self.admit(std::iter::from_fn(|| messages.try_recv().ok()).take(room));
            }
        }
        connection.run_script("COMMIT").await?;
        Ok(connection)
    }

    async fn lend(&mut self, connection: Connection, request: Request) -> Result<Connection> {
        // A savepoint copies every page that is then changed, so there is none until the batch
        // holds something that has to be kept.
        let undo = if self.receipts.is_empty() {
            "ROLLBACK; BEGIN IMMEDIATE"
        } else {
            let another = std::mem::replace(&mut self.has_savepoint, true);
            let mark = if another { "RELEASE turn; SAVEPOINT turn" } else { "SAVEPOINT turn" };
            connection.run_script(mark).await?;
            "ROLLBACK TO turn"
        };
        let (owner, returned) = oneshot::channel();
        // If the caller has gone, the turn is dropped here and comes straight back.
        drop(request.send(Ok(Turn::new(connection, owner))));
        let (connection, receipt) = returned.await.map_err(|_| closed())?;
        match receipt {
            Some(receipt) => self.receipts.push(receipt),
            // This fails if an error made SQLite abandon the whole batch, and so fails every turn.
            None => connection.run_script(undo).await?,
        }
        Ok(connection)
    }
}

#[cfg(test)]
mod tests {
    use futures_util::{FutureExt, future::join_all};

    use super::*;
    use crate::store::engine::{Value, sql};

    #[derive(Clone, Copy, PartialEq)]
    enum Ending {
        Commit,
        Abandon,
        CommitAfterAnError,
        HangUpMidStatement,
        /// As SQLite does by itself when the disk is full.
        LoseTheBatch,
    }

    async fn insert(writer: &Writer, number: i64, ending: Ending) -> Result<()> {
        let mut turn = writer.turn().await?;
        let insert = |text| sql(text).bind(number);
        turn.run(insert("INSERT INTO numbers VALUES ($1)")).await?;
        let _ = match ending {
            Ending::Commit => return turn.commit().await,
            Ending::Abandon => return Err(closed()),
            Ending::HangUpMidStatement => {
                drop(turn.run(sql("DELETE FROM numbers")).now_or_never());
                return Err(closed());
            }
            Ending::CommitAfterAnError => turn.run(insert("INSERT INTO numbers VALUES ($1)")).await,
            Ending::LoseTheBatch => {
                turn.run(insert("INSERT OR ROLLBACK INTO numbers VALUES ($1)")).await
            }
        };
        turn.commit().await
    }

    #[tokio::test]
    async fn a_command_gets_its_turn_beside_a_server_that_never_rests() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("db");
        std::fs::write(&path, "").unwrap();
        let (server, command) = (Writer::start(path.clone()), Writer::start(path));
        let never_rest = async || loop {
            let turn = server.turn().await.unwrap();
            tokio::time::sleep(MAX_BATCH_TIME).await;
            turn.commit().await.unwrap();
        };
        let commands = async {
            for _ in 0..10 {
                server.turn().await.unwrap().commit().await.unwrap();
                command.turn().await.unwrap().commit().await.unwrap();
            }
        };
        tokio::select! {
            _ = join_all([never_rest(), never_rest()]) => {}
            () = commands => {}
        }
    }

    #[tokio::test]
    async fn in_any_batch_exactly_the_turns_that_were_acknowledged_are_stored() {
        use Ending::*;
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("db");
        std::fs::write(&path, "").unwrap();
        let reader = connect(&path).await.unwrap();
        reader.run_script("CREATE TABLE numbers (n INTEGER PRIMARY KEY)").await.unwrap();
        let writer = Writer::start(path);
        let all = [Commit, Abandon, CommitAfterAnError, HangUpMidStatement, LoseTheBatch];
        for batch in 0..625 {
            let endings = [1, 5, 25, 125].map(|place| all[batch / place % 5]);
            let numbers = (batch as i64 * 4..).take(4);
            let turns = numbers
                .clone()
                .zip(endings)
                .map(|(number, ending)| insert(&writer, number, ending));
            let verdicts = join_all(turns).await;
            let stored = sql("SELECT n FROM numbers WHERE n >= $1").bind(batch as i64 * 4);
            let stored = reader.run(stored).await.unwrap().rows.concat();
            for ((number, ending), verdict) in numbers.zip(endings).zip(verdicts) {
                let is_stored =
                    stored.iter().any(|n| matches!(n, Value::Int(n) if *n == Some(number)));
                assert_eq!(verdict.is_ok(), is_stored, "{number}");
                if ending != Commit || !endings.contains(&LoseTheBatch) {
                    assert_eq!(verdict.is_ok(), ending == Commit, "{number}");
                }
            }
        }
    }
}
