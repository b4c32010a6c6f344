//! A mail server on a real socket, which can speak TLS, demand a login, refuse and hang.

use std::{
    collections::VecDeque,
    sync::{Arc, Mutex},
};

use base64::{Engine, prelude::BASE64_STANDARD};
use tokio::{
    io::{AsyncBufReadExt, AsyncRead, AsyncWrite, AsyncWriteExt, BufReader},
    net::TcpListener,
};
use tokio_rustls::TlsAcceptor;

use super::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Encryption {
    None,
    StartTls,
    Implicit,
}

#[derive(Clone, Debug)]
pub struct Mail {
    pub to: String,
    pub subject: String,
    pub text: String,
    pub html: String,
    pub raw: String,
    pub encrypted: bool,
    pub login: Option<String>,
}

impl Mail {
    #[track_caller]
    pub fn code(&self) -> Option<String> {
        let is_code =
            |line: &&str| line.len() == 8 && line.bytes().all(|byte| byte.is_ascii_digit());
        self.text.lines().map(str::trim).find(is_code).map(str::to_owned)
    }

    pub fn link(&self) -> String {
        self.text.lines().find(|line| line.starts_with("http")).expect("a link").to_owned()
    }
}

#[derive(Default)]
pub struct MailState {
    pub mails: Vec<Mail>,
    /// Given instead of accepting the next messages.
    pub refusals: VecDeque<&'static str>,
    /// Given to each command that starts so, such as "RCPT".
    pub refusing: Option<(&'static str, &'static str)>,
    /// A message with this in it is kept, but not answered until this changes.
    pub stalling: Option<&'static str>,
    pub lacks_utf8: bool,
    pub down: bool,
    pub hanging: bool,
    /// "user:password", if one is demanded.
    pub login: Option<&'static str>,
    pub connections: usize,
}

#[derive(Clone)]
pub struct MailServer {
    pub port: u16,
    pub certificate: String,
    state: Arc<Mutex<MailState>>,
    encryption: Encryption,
    tls: TlsAcceptor,
}

trait Stream: AsyncRead + AsyncWrite + Unpin + Send {}
impl<T: AsyncRead + AsyncWrite + Unpin + Send> Stream for T {}

impl MailServer {
    pub async fn start(encryption: Encryption) -> Self {
        let (tls, certificate) = self_signed();
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let port = listener.local_addr().unwrap().port();
        let server = Self { port, certificate, state: Arc::default(), encryption, tls };
        let serving = server.clone();
        tokio::spawn(async move {
            while let Ok((stream, _)) = listener.accept().await {
                tokio::spawn(serving.clone().converse(Box::new(stream)));
            }
        });
        server
    }

    pub fn state(&self) -> std::sync::MutexGuard<'_, MailState> {
        self.state.lock().unwrap()
    }

    pub async fn take(&self, to: &str, subject: &str) -> Mail {
        eventually(&format!("mail {subject:?} to {to}"), async || {
            let mails = &mut self.state().mails;
            let at =
                mails.iter().position(|mail| mail.to == to && mail.subject.contains(subject))?;
            Some(mails.remove(at))
        })
        .await
    }

    pub fn take_all(&self) -> Vec<Mail> {
        std::mem::take(&mut self.state().mails)
    }

    async fn converse(self, mut stream: Box<dyn Stream>) -> std::io::Result<()> {
        self.state().connections += 1;
        while self.state().hanging {
            tokio::time::sleep(std::time::Duration::from_millis(20)).await;
        }
        if self.state().down {
            return Ok(());
        }
        let mut encrypted = self.encryption == Encryption::Implicit;
        if encrypted {
            stream = Box::new(self.tls.accept(stream).await?);
        }
        let (mut stream, mut to, mut login) = (BufReader::new(stream), String::new(), None);
        let mut answer = "220 localhost";
        loop {
            stream.write_all(format!("{answer}\r\n").as_bytes()).await?;
            stream.flush().await?;
            if answer == "220 go ahead" {
                stream = BufReader::new(Box::new(self.tls.accept(stream.into_inner()).await?));
                encrypted = true;
            }
            let mut line = String::new();
            if stream.read_line(&mut line).await? == 0 {
                return Ok(());
            }
            let demanded = self.state().login;
            let (refusing, lacks_utf8) = {
                let state = self.state();
                (state.refusing.filter(|(start, _)| line.starts_with(start)), state.lacks_utf8)
            };
            if let Some((_, refusal)) = refusing {
                answer = refusal;
                continue;
            }
            answer = match line.split([' ', '\r']).next().unwrap() {
                "EHLO" if lacks_utf8 => "250 localhost",
                "EHLO" if self.encryption == Encryption::StartTls && !encrypted => {
                    "250-localhost\r\n250 STARTTLS"
                }
                "EHLO" => "250-localhost\r\n250-8BITMIME\r\n250-SMTPUTF8\r\n250 AUTH PLAIN",
                "STARTTLS" => "220 go ahead",
                "AUTH" => {
                    let plain =
                        BASE64_STANDARD.decode(line.trim().rsplit(' ').next().unwrap()).unwrap();
                    login = Some(String::from_utf8(plain).unwrap()[1..].replace('\0', ":"));
                    if login.as_deref() == demanded { "235 welcome" } else { "535 wrong login" }
                }
                "MAIL" if demanded.is_some() && login.as_deref() != demanded => "530 log in first",
                "RCPT" => {
                    to = line.split(['<', '>']).nth(1).unwrap().to_owned();
                    "250 ok"
                }
                "DATA" => {
                    stream.write_all(b"354 go on\r\n").await?;
                    stream.flush().await?;
                    let mut raw = String::new();
                    while !raw.ends_with("\r\n.\r\n") {
                        if stream.read_line(&mut raw).await? == 0 {
                            return Ok(());
                        }
                    }
                    let raw = raw.replace("\r\n..", "\r\n.");
                    let answer = self.receive(&to, &raw, encrypted, login.clone());
                    while self.state().stalling.is_some_and(|text| raw.contains(text)) {
                        tokio::time::sleep(std::time::Duration::from_millis(20)).await;
                    }
                    answer
                }
                "QUIT" => "221 bye",
                _ => "250 ok",
            };
        }
    }

    fn receive(&self, to: &str, raw: &str, encrypted: bool, login: Option<String>) -> &'static str {
        let mut state = self.state();
        if let Some(refusal) = state.refusals.pop_front() {
            return refusal;
        }
        let message = mail_parser::MessageParser::default().parse(raw).unwrap();
        let (text, html) =
            (message.body_text(0).unwrap().into(), message.body_html(0).unwrap().into());
        let subject = message.subject().unwrap().to_owned();
        state.mails.push(Mail {
            to: to.to_owned(),
            subject,
            text,
            html,
            raw: raw.to_owned(),
            encrypted,
            login,
        });
        "250 queued"
    }
}
