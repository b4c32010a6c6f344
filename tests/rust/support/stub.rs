//! A small HTTP server that stands in for another service.

use std::sync::{Arc, Mutex};

use tokio::{
    io::{AsyncBufReadExt, AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt, BufReader},
    net::TcpListener,
};
use tokio_rustls::TlsAcceptor;

use super::*;

#[derive(Clone, Debug)]
pub struct Received {
    pub path: String,
    /// In lower case.
    pub head: String,
    pub headers: reqwest::header::HeaderMap,
    pub body: String,
}

impl Received {
    pub fn field(&self, name: &str) -> String {
        query_of(&format!("x:?{}", self.body), name).unwrap_or_default()
    }
}

pub enum Answer {
    /// Status, extra header lines, body.
    With(u16, &'static str, String),
    Hang,
}

pub struct Stub {
    pub url: String,
    received: Arc<Mutex<Vec<Received>>>,
}

impl Stub {
    pub async fn start(answer: impl Fn(&Received) -> Answer + Send + Sync + 'static) -> Self {
        Self::listen(None, answer).await
    }

    /// At `https://localhost`, with the certificate to trust.
    pub async fn with_tls(
        answer: impl Fn(&Received) -> Answer + Send + Sync + 'static,
    ) -> (Self, String) {
        let (tls, certificate) = self_signed();
        let stub = Self::listen(Some(tls), answer).await;
        (
            Self { url: stub.url.replace("http://127.0.0.1", "https://localhost"), ..stub },
            certificate,
        )
    }

    async fn listen(
        tls: Option<TlsAcceptor>,
        answer: impl Fn(&Received) -> Answer + Send + Sync + 'static,
    ) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let stub = Self {
            url: format!("http://{}", listener.local_addr().unwrap()),
            received: Arc::default(),
        };
        let (received, answer) = (stub.received.clone(), Arc::new(answer));
        tokio::spawn(async move {
            while let Ok((stream, _)) = listener.accept().await {
                let (received, answer, tls) = (received.clone(), answer.clone(), tls.clone());
                let answer = move |request| {
                    let answer = answer(&request);
                    received.lock().unwrap().push(request);
                    answer
                };
                tokio::spawn(async move {
                    match tls {
                        Some(tls) => exchange(tls.accept(stream).await?, answer).await,
                        None => exchange(stream, answer).await,
                    }
                });
            }
        });
        stub
    }

    pub async fn answering(status: u16) -> Self {
        Self::start(move |_| Answer::With(status, "", String::new())).await
    }

    pub fn received(&self) -> Vec<Received> {
        self.received.lock().unwrap().clone()
    }

    pub async fn receives(&self, count: usize) -> Vec<Received> {
        eventually("a request to the stand-in", async || {
            Some(self.received()).filter(|all| all.len() >= count)
        })
        .await
    }
}

async fn exchange(
    stream: impl AsyncRead + AsyncWrite + Unpin,
    answer: impl FnOnce(Received) -> Answer,
) -> std::io::Result<()> {
    let (mut stream, mut head) = (BufReader::new(stream), String::new());
    while !head.ends_with("\r\n\r\n") {
        if stream.read_line(&mut head).await? == 0 {
            return Ok(());
        }
    }
    let header = |line: &str| {
        line.split_once(": ").map(|(name, value)| (name.parse().unwrap(), value.parse().unwrap()))
    };
    let headers = head
        .lines()
        .skip(1)
        .filter_map(header)
        .collect::<Vec<(reqwest::header::HeaderName, _)>>()
        .into_iter()
        .collect();
    let (path, head) = (head.split(' ').nth(1).unwrap().to_owned(), head.to_lowercase());
    let length = head.lines().find_map(|line| line.strip_prefix("content-length: "));
    let mut body = vec![0; length.map_or(0, |length| length.parse().unwrap())];
    stream.read_exact(&mut body).await?;
    match answer(Received { path, head, headers, body: String::from_utf8(body).unwrap() }) {
        Answer::With(status, headers, body) => {
            let head = format!(
                "HTTP/1.1 {status} X\r\nconnection: close\r\n{headers}content-length: {}",
                body.len()
            );
            stream.write_all(format!("{head}\r\n\r\n{body}").as_bytes()).await?;
            stream.shutdown().await
        }
        Answer::Hang => std::future::pending().await,
    }
}
