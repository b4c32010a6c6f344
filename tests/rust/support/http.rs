//! Requests to the server under test, and what comes back.

use std::sync::{
    Arc, Mutex,
    atomic::{AtomicUsize, Ordering},
};

use reqwest::{Method, RequestBuilder, header::HeaderMap};
use scraper::{Html, Selector};

use super::*;

/// Stands where the proxy would: it takes addresses at the issuer to the replicas, in turn.
#[derive(Clone)]
pub struct Front {
    pub issuer: String,
    pub ports: Arc<Mutex<Vec<u16>>>,
    turn: Arc<AtomicUsize>,
    client: reqwest::Client,
}

impl Front {
    pub fn new(issuer: &str) -> Self {
        let client =
            reqwest::Client::builder().no_proxy().tls_certs_only([]).pool_max_idle_per_host(0);
        let client = client.redirect(reqwest::redirect::Policy::none()).build().unwrap();
        Self { issuer: issuer.to_owned(), ports: Arc::default(), turn: Arc::default(), client }
    }

    pub fn port(&self) -> u16 {
        let ports = self.ports.lock().unwrap();
        ports[self.turn.fetch_add(1, Ordering::Relaxed) % ports.len()]
    }

    pub fn request(&self, method: Method, address: &str) -> RequestBuilder {
        let path = address.strip_prefix(&self.issuer).unwrap_or(address);
        assert!(path.starts_with('/'), "{address} is not at the issuer");
        self.client.request(method, format!("http://127.0.0.1:{}{path}", self.port()))
    }

    pub async fn get(&self, address: &str) -> Reply {
        Reply::to(self.request(Method::GET, address)).await
    }
}

#[derive(Clone, Debug)]
pub struct Reply {
    pub status: u16,
    pub headers: HeaderMap,
    pub body: String,
}

pub struct Form {
    pub action: String,
    /// With the boxes that are ticked.
    pub hidden: Vec<(String, String)>,
    pub button: String,
}

fn css(selector: &str) -> Selector {
    Selector::parse(selector).unwrap()
}

impl Reply {
    pub async fn to(request: RequestBuilder) -> Self {
        Self::try_to(request).await.unwrap()
    }

    pub async fn try_to(request: RequestBuilder) -> reqwest::Result<Self> {
        let response = request.send().await?;
        let (status, headers) = (response.status().as_u16(), response.headers().clone());
        Ok(Self { status, headers, body: response.text().await? })
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name).map(|value| value.to_str().unwrap())
    }

    #[track_caller]
    pub fn location(&self) -> &str {
        self.header("location")
            .unwrap_or_else(|| panic!("no redirect: {} {}", self.status, self.text()))
    }

    #[track_caller]
    pub fn param(&self, name: &str) -> Option<String> {
        query_of(self.location(), name)
    }

    #[track_caller]
    pub fn code(&self) -> String {
        self.param("code").unwrap_or_else(|| panic!("no code in {}", self.location()))
    }

    pub fn has_code(&self) -> bool {
        self.header("location").is_some_and(|to| query_of(to, "code").is_some())
    }

    /// The error that a redirect takes to the client.
    #[track_caller]
    pub fn returned_error(&self) -> String {
        assert!(self.location().starts_with(REDIRECT) && !self.has_code(), "{}", self.location());
        self.param("error").unwrap()
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.body)
            .unwrap_or_else(|_| panic!("not JSON: {} {}", self.status, self.body))
    }

    #[track_caller]
    pub fn ok(&self) -> Value {
        assert!((200..300).contains(&self.status), "{} {}", self.status, self.body);
        if self.body.is_empty() { Value::Null } else { self.json() }
    }

    #[track_caller]
    pub fn error(&self) -> (u16, String) {
        (self.status, self.json()["error"].as_str().unwrap_or_default().to_owned())
    }

    #[track_caller]
    pub fn is_refused(&self, status: u16, error: &str) {
        assert_eq!(self.error(), (status, error.to_owned()), "{}", self.body);
    }

    pub fn texts(&self, selector: &str) -> Vec<String> {
        let document = Html::parse_document(&self.body);
        let words = |element: scraper::ElementRef| {
            element.text().collect::<String>().split_whitespace().collect::<Vec<_>>().join(" ")
        };
        document.select(&css(selector)).map(words).collect()
    }

    pub fn attributes(&self, selector: &str, name: &str) -> Vec<String> {
        let document = Html::parse_document(&self.body);
        document
            .select(&css(selector))
            .filter_map(|element| element.attr(name))
            .map(str::to_owned)
            .collect()
    }

    pub fn text(&self) -> String {
        self.texts("body").concat()
    }

    #[track_caller]
    pub fn shows(&self, status: u16, text: &str) -> &Self {
        let found = self.status == status && self.text().contains(text);
        assert!(
            found,
            "expected {status} {text:?}, got {} {:?} {}",
            self.status,
            self.header("location"),
            self.text()
        );
        self
    }

    pub fn field(&self, name: &str) -> String {
        self.attributes(&format!("input[name={name}]"), "value")
            .into_iter()
            .next()
            .unwrap_or_default()
    }

    #[track_caller]
    pub fn link(&self, text: &str) -> String {
        let mut links = self.texts("a[href]").into_iter().zip(self.attributes("a[href]", "href"));
        links
            .find(|(label, _)| label.contains(text))
            .unwrap_or_else(|| panic!("no link {text:?}: {}", self.text()))
            .1
    }

    pub fn forms(&self) -> Vec<Form> {
        let document = Html::parse_document(&self.body);
        let form = |form: scraper::ElementRef| Form {
            action: form.attr("action").unwrap().to_owned(),
            hidden: (form
                .select(&css("input[type=hidden], .permissions input[checked]:not([disabled])")))
            .map(|input| {
                (
                    input.attr("name").unwrap().to_owned(),
                    input.attr("value").unwrap_or("").to_owned(),
                )
            })
            .collect(),
            button: form
                .select(&css("button:not([type=button])"))
                .flat_map(|button| button.text())
                .collect(),
        };
        document.select(&css("form")).map(form).collect()
    }
}
