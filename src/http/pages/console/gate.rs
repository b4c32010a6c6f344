//! Admitting a request to the console before its handler sees it.

use std::sync::Arc;

use poem::{Response, Route, endpoint::BoxEndpoint, get, http::StatusCode, post};

use super::{
    Answer, Console,
    form::return_address,
    request::{Halt, ROOT},
};
use crate::{
    domain::{change_rule::Sensitivity, operator::Role, params::with_query, section::Section},
    flows::{
        console::access::{self, Admission},
        login::confirm,
    },
    http::{
        Site,
        pages::{Page, page::settle},
        reply::{Reply, Stop},
    },
};

pub struct Routes<'a> {
    pub routes: Route,
    pub site: &'a Arc<Site>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Shape {
    Page,
    Button,
    Form,
    FinalForm,
}

pub trait Reaction: Future<Output = Answer> + Send + 'static {}
impl<F: Future<Output = Answer> + Send + 'static> Reaction for F {}

impl Routes<'_> {
    pub fn page<F: Reaction>(self, path: &str, handler: fn(Arc<Console>) -> F) -> Self {
        self.add(path, Role::Viewer, Shape::Page, handler)
    }

    pub fn button<F: Reaction>(
        self,
        path: &str,
        least: Role,
        handler: fn(Arc<Console>) -> F,
    ) -> Self {
        self.add(path, least, Shape::Button, handler)
    }

    pub fn form<F: Reaction>(
        self,
        path: &str,
        least: Role,
        handler: fn(Arc<Console>) -> F,
    ) -> Self {
        self.add(path, least, Shape::Form, handler)
    }

    pub fn final_form<F: Reaction>(
        self,
        path: &str,
        least: Role,
        handler: fn(Arc<Console>) -> F,
    ) -> Self {
        self.add(path, least, Shape::FinalForm, handler)
    }

    fn add<F: Reaction>(
        self,
        path: &str,
        least: Role,
        shape: Shape,
        handler: fn(Arc<Console>) -> F,
    ) -> Self {
        let endpoint = || -> BoxEndpoint<'static, Response> {
            self.site.page(move |page| serve(page, least, shape, handler))
        };
        let methods = match shape {
            Shape::Page => get(endpoint()),
            Shape::Button => post(endpoint()),
            Shape::Form | Shape::FinalForm => get(endpoint()).post(endpoint()),
        };
        Self { routes: self.routes.at(format!("{ROOT}{path}"), methods), ..self }
    }
}

async fn serve<F: Reaction>(
    page: Page,
    least: Role,
    shape: Shape,
    handler: fn(Arc<Console>) -> F,
) -> Reply {
    let console = match Box::pin(admit(page, least, shape)).await? {
        Ok(console) => console,
        Err(turned_away) => return Ok(turned_away),
    };
    match Box::pin(handler(console.clone())).await {
        Ok(response) => Ok(response),
        Err(Halt::Stop(stop)) => Err(stop),
        Err(Halt::Refused(status, cause)) => console.refuse(status, &cause),
    }
}

async fn admit(
    page: Page,
    least: Role,
    shape: Shape,
) -> Result<Result<Arc<Console>, Response>, Stop> {
    let forbid = |heading, text: &str, onward| {
        let mut response = page.dead_end(heading, text, onward)?;
        response.set_status(StatusCode::FORBIDDEN);
        Ok(Err(response))
    };
    match access::admit(page.app(), &page.visit, least, shape == Shape::FinalForm).await? {
        Admission::Admitted(operator) => Ok(Ok(Arc::new(Console::new(page, *operator)))),
        Admission::NoConsole => {
            Err(Stop::Status(StatusCode::NOT_FOUND, "There is nothing at this address."))
        }
        Admission::NotAnOperator => forbid(
            "This is for operators",
            "The account that you’re signed in to has no role in the console.",
            ("Go to your account", "/account"),
        ),
        Admission::RoleTooLow => forbid(
            "Your role can’t do that",
            &format!("It takes the role {}.", least.as_str()),
            ("Back to the console", ROOT),
        ),
        Admission::MustShow(need) => {
            let back = match shape {
                Shape::Button => page_of_button(&page),
                Shape::Page | Shape::Form | Shape::FinalForm => return_address(&page),
            };
            Ok(Err(page.prove_first(need, back).await?))
        }
    }
}

/// A button's address is its page's with one more part.
fn page_of_button(page: &Page) -> String {
    let parent = page.request.uri().path().rsplit_once('/').map_or(ROOT, |(parent, _)| parent);
    with_query(
        parent,
        page.params.get("id").filter(|id| id.len() <= 255).map(|id| ("id", id)).as_slice(),
    )
}

impl Page {
    /// Leads through whatever `need` lacks, and then to `back`.
    pub async fn prove_first(&self, need: Sensitivity, back: String) -> Reply {
        match settle(confirm::begin(self.app(), &self.visit, need, Section::Console(back)).await)? {
            Ok(progress) => self.proceed(progress).await,
            Err(refusal) => self.refuse(&refusal, ("Go to sign-in", "/login")),
        }
    }
}
