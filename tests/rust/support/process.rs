//! The real binary.

use std::{
    collections::HashMap,
    io::{BufRead, BufReader, Read, Write},
    path::Path,
    process::{Child, Command, Stdio},
    sync::{Arc, Mutex},
};

use super::*;

pub type Variables = HashMap<String, String>;

/// Through a shell that ignores SIGXFSZ, so that a file size limit fails writes as a full disk does.
pub fn command(folder: &Path, variables: &Variables, arguments: &[&str]) -> Command {
    let mut command = Command::new("/bin/sh");
    command
        .args(["-c", "trap '' XFSZ; exec \"$0\" \"$@\"", env!("CARGO_BIN_EXE_anteroom")])
        .args(arguments);
    command.current_dir(folder).env_clear().env("ANTEROOM_BREACH_CHECK", "off").envs(variables);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

#[derive(Debug)]
pub struct Run {
    pub succeeded: bool,
    pub out: String,
    pub err: String,
}

impl Run {
    pub async fn of(mut command: Command, input: &str) -> Self {
        let mut child = command.spawn().unwrap();
        let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
        let output =
            tokio::task::spawn_blocking(|| child.wait_with_output()).await.unwrap().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            succeeded: output.status.success(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }

    #[track_caller]
    pub fn ok(&self) -> &str {
        assert!(self.succeeded, "{self:?}");
        &self.out
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(self.ok()).unwrap()
    }

    #[track_caller]
    pub fn fails_with(&self, message: &str) -> &Self {
        assert!(!self.succeeded && self.err.contains(message), "expected {message:?}: {self:?}");
        self
    }
}

/// A port below the range that the system hands out, so nothing else takes it in the meantime.
pub fn free_port() -> u16 {
    loop {
        let port = 12_000 + u16::from_str_radix(&random_name()[..4], 16).unwrap() % 20_000;
        if std::net::TcpListener::bind(("127.0.0.1", port)).is_ok() {
            return port;
        }
    }
}

/// Killed when dropped.
pub struct Process {
    child: Child,
    output: Arc<Mutex<String>>,
}

impl Process {
    pub fn spawn(mut command: Command) -> Self {
        let (mut child, output) = (command.spawn().unwrap(), Arc::<Mutex<String>>::default());
        let streams: [Box<dyn Read + Send>; 2] =
            [Box::new(child.stdout.take().unwrap()), Box::new(child.stderr.take().unwrap())];
        for stream in streams {
            let output = output.clone();
            std::thread::spawn(move || {
                for line in BufReader::new(stream).lines() {
                    *output.lock().unwrap() += &(line.unwrap() + "\n");
                }
            });
        }
        Self { child, output }
    }

    pub fn output(&self) -> String {
        self.output.lock().unwrap().clone()
    }

    pub async fn prints(&self, text: &str) -> String {
        eventually(text, async || {
            let output = self.output();
            assert!(!output.starts_with("error:"), "{output}");
            output.contains(text).then_some(output)
        })
        .await
    }

    pub fn id(&self) -> u32 {
        self.child.id()
    }

    pub fn terminate(&self) {
        assert!(
            Command::new("/bin/sh")
                .args(["-c", &format!("kill -TERM {}", self.id())])
                .status()
                .unwrap()
                .success()
        );
    }

    pub async fn exits_well(&mut self) -> bool {
        eventually("the process ends", async || self.child.try_wait().unwrap()).await.success()
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
