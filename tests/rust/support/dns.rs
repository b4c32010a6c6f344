//! A name server on loopback that knows only TXT records.

use std::{
    collections::HashMap,
    sync::{Arc, Mutex},
};

use tokio::net::UdpSocket;

const HEADER: usize = 12;

pub struct Dns {
    pub address: String,
    /// Each record is its strings. A name that is not here does not exist.
    pub records: Arc<Mutex<HashMap<String, Vec<Vec<String>>>>>,
}

impl Dns {
    pub async fn start() -> Self {
        let socket = UdpSocket::bind("127.0.0.1:0").await.unwrap();
        let dns =
            Self { address: socket.local_addr().unwrap().to_string(), records: Arc::default() };
        let records = dns.records.clone();
        tokio::spawn(async move {
            let mut query = [0; 1500];
            while let Ok((_, from)) = socket.recv_from(&mut query).await {
                let answer = answer(&query, &records.lock().unwrap());
                socket.send_to(&answer, from).await.unwrap();
            }
        });
        dns
    }

    pub fn publish(&self, name: &str, strings: &[&str]) {
        let record = strings.iter().map(|text| (*text).to_owned()).collect();
        self.records.lock().unwrap().entry(name.to_owned()).or_default().push(record);
    }
}

/// RFC 1035, section 4.1.
fn answer(query: &[u8], records: &HashMap<String, Vec<Vec<String>>>) -> Vec<u8> {
    let (mut at, mut labels) = (HEADER, Vec::new());
    while query[at] != 0 {
        let end = at + 1 + usize::from(query[at]);
        labels.push(String::from_utf8_lossy(&query[at + 1..end]).to_lowercase());
        at = end;
    }
    let found = records.get(&labels.join(".")).cloned().unwrap_or_default();
    let no_such_name = if found.is_empty() { 3 } else { 0 };
    let flags_and_counts = [0x85, 0x80 | no_such_name, 0, 1, 0, found.len() as u8, 0, 0, 0, 0];
    let mut answer = [&query[..2], &flags_and_counts, &query[HEADER..at + 5]].concat();
    for strings in found {
        let data = Vec::from_iter(
            strings.iter().flat_map(|text| [text.len() as u8].into_iter().chain(text.bytes())),
        );
        // The question's name, TXT, IN, a minute to live, and the length.
        answer.extend([0xc0, HEADER as u8, 0, 16, 0, 1, 0, 0, 0, 60, 0, data.len() as u8]);
        answer.extend(data);
    }
    answer
}
