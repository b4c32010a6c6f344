//! A browser without scripts: a cookie jar, forms, and redirects within the issuer.

use std::{
    collections::BTreeMap,
    sync::{Arc, Mutex},
};

use reqwest::{Method, RequestBuilder};

use super::*;

pub const FIREFOX: &str = "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";

#[derive(Clone)]
pub struct Browser {
    front: Front,
    pub jar: Arc<Mutex<BTreeMap<String, String>>>,
    headers: Vec<(&'static str, String)>,
}

impl Browser {
    pub fn new(front: &Front) -> Self {
        Self {
            front: front.clone(),
            jar: Arc::default(),
            headers: vec![("user-agent", FIREFOX.to_owned())],
        }
    }

    pub fn with_header(mut self, name: &'static str, value: &str) -> Self {
        self.headers.retain(|(set, _)| *set != name);
        self.headers.push((name, value.to_owned()));
        self
    }

    /// Another browser with a copy of the cookies as they are now.
    pub fn stolen(&self) -> Self {
        Self { jar: Arc::new(Mutex::new(self.jar.lock().unwrap().clone())), ..self.clone() }
    }

    pub fn request(&self, method: Method, address: &str) -> RequestBuilder {
        let cookies: Vec<_> = self
            .jar
            .lock()
            .unwrap()
            .iter()
            .map(|(name, value)| format!("{name}={value}"))
            .collect();
        let request = self.front.request(method, address).header("cookie", cookies.join("; "));
        self.headers.iter().fold(request, |request, (name, value)| request.header(*name, value))
    }

    /// One request, with no redirect followed.
    pub async fn send(&self, request: RequestBuilder) -> Reply {
        self.keep_cookies(Reply::to(request).await)
    }

    pub fn keep_cookies(&self, reply: Reply) -> Reply {
        for line in reply.headers.get_all("set-cookie") {
            let (name, value) =
                line.to_str().unwrap().split(';').next().unwrap().split_once('=').unwrap();
            let mut jar = self.jar.lock().unwrap();
            match value {
                "" => jar.remove(name),
                _ => jar.insert(name.to_owned(), value.to_owned()),
            };
        }
        reply
    }

    pub async fn follow(&self, mut reply: Reply) -> Reply {
        for _ in 0..10 {
            match reply.header("location").filter(|to| to.starts_with(&self.front.issuer)) {
                Some(to) => reply = self.send(self.request(Method::GET, to)).await,
                None => return reply,
            }
        }
        panic!("a redirect loop at {}", reply.location());
    }

    pub async fn open(&self, address: &str) -> Reply {
        self.follow(self.send(self.request(Method::GET, address)).await).await
    }

    pub fn posting(&self, action: &str, fields: &[(&str, &str)]) -> RequestBuilder {
        let request = self.request(Method::POST, action).header("origin", &self.front.issuer);
        request.header("sec-fetch-site", "same-origin").form(fields)
    }

    /// The request that pressing the button of that label makes.
    #[track_caller]
    pub fn pressing(&self, page: &Reply, button: &str, fields: &[(&str, &str)]) -> RequestBuilder {
        let form = page.forms().into_iter().find(|form| form.button.starts_with(button));
        let form = form.unwrap_or_else(|| {
            panic!(
                "no button {button:?} on: {} {:?} {}",
                page.status,
                page.header("location"),
                page.text()
            )
        });
        let hidden: Vec<_> =
            form.hidden.iter().map(|(name, value)| (name.as_str(), value.as_str())).collect();
        self.posting(&form.action, &overlay(&hidden, fields))
    }

    pub async fn submit(&self, page: &Reply, button: &str, fields: &[(&str, &str)]) -> Reply {
        self.follow(self.send(self.pressing(page, button, fields)).await).await
    }

    pub async fn press(&self, page: &Reply, button: &str) -> Reply {
        self.submit(page, button, &[]).await
    }

    /// Opens a page and submits one of its forms.
    pub async fn fill(&self, address: &str, button: &str, fields: &[(&str, &str)]) -> Reply {
        self.submit(&self.open(address).await, button, fields).await
    }

    /// Posts with a good CSRF token to any address, whether or not a page offers that.
    /// Follows a link on the security page to the page that asks first, and says yes.
    pub async fn remove(&self, link: &str, button: &str) -> Reply {
        self.fill(&self.open("/account/security").await.link(link), button, &[]).await
    }

    pub async fn post(&self, action: &str, fields: &[(&str, &str)]) -> Reply {
        let csrf = self.open("/forgot-password").await.field("csrf");
        self.follow(self.send(self.posting(action, &overlay(&[("csrf", &csrf)], fields))).await)
            .await
    }

    pub async fn enter(&self, page: &Reply, email: &str, password: &str) -> Reply {
        self.submit(page, "Sign in", &[("email", email), ("password", password)]).await
    }

    pub async fn try_password(&self, email: &str, password: &str) -> Reply {
        self.post("/login", &[("email", email), ("password", password)]).await
    }

    /// Follows a device's link as far as the page after its code.
    pub async fn enter_device_code(&self, link: &str) -> Reply {
        let page = self.open(link).await;
        self.submit(&page, "Continue", &[("user_code", &page.field("user_code"))]).await
    }

    pub async fn is_signed_in(&self) -> bool {
        self.send(self.request(Method::GET, "/account")).await.status == 200
    }

    pub async fn choose_password(&self, address: &str, password: &str) -> Reply {
        self.fill(
            address,
            "Save password",
            &[("password", password), ("password_confirmation", password)],
        )
        .await
    }

    pub async fn set_up_account(&self, link: &str) -> Reply {
        self.fill(link, "Create account", &[("name", "Ada"), ("password", PASSWORD)]).await
    }

    pub async fn skip_offer(&self, page: Reply) -> Reply {
        if page.text().contains("Sign in faster") {
            self.press(&page, "Not now").await
        } else {
            page
        }
    }
}
