//! Admitting a request to the console before its handler sees it.

use std::sync::Arc;

use poem::{Response, Route, endpoint::BoxEndpoint, get, http::StatusCode, post};

use super::{
    Answer, Console, enrolment,
    form::address_of_form,
    request::{Halt, ROOT, as_sentence},
    users::user_actions,
};
use crate::{
    domain::{admin::Action, base::with_query},
    flows::{
        admin::users::quick_actions::QuickAction,
        console::{access, access::Admission},
    },
    http::{
        Site,
        pages::Page,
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
}

pub trait Reaction: Future<Output = Answer> + Send + 'static {}
impl<F: Future<Output = Answer> + Send + 'static> Reaction for F {}

impl Routes<'_> {
    pub fn page<F: Reaction>(self, path: &str, handler: fn(Arc<Console>) -> F) -> Self {
        self.add(path, Action::Look, Shape::Page, handler)
    }

    pub fn button<F: Reaction>(
        self,
        path: &str,
        action: Action,
        handler: fn(Arc<Console>) -> F,
    ) -> Self {
        self.add(path, action, Shape::Button, handler)
    }

    pub fn quick(self, quick: &'static QuickAction) -> Self {
        let handler = move |console| user_actions::quick(console, quick);
        self.add(quick.path, quick.action, Shape::Button, handler)
    }

    pub fn form<F: Reaction>(
        self,
        path: &str,
        action: Action,
        handler: fn(Arc<Console>) -> F,
    ) -> Self {
        self.add(path, action, Shape::Form, handler)
    }

    fn add<F: Reaction>(
        self,
        path: &str,
        action: Action,
        shape: Shape,
        handler: impl Fn(Arc<Console>) -> F + Copy + Send + Sync + 'static,
    ) -> Self {
        let endpoint = || -> BoxEndpoint<'static, Response> {
            self.site.page(move |page| serve(page, action, shape, handler))
        };
        let methods = match shape {
            Shape::Page => get(endpoint()),
            Shape::Button => post(endpoint()),
            Shape::Form => get(endpoint()).post(endpoint()),
        };
        Self { routes: self.routes.at(format!("{ROOT}{path}"), methods), ..self }
    }
}

async fn serve<F: Reaction>(
    page: Page,
    action: Action,
    shape: Shape,
    handler: impl Fn(Arc<Console>) -> F,
) -> Reply {
    let console = match Box::pin(admit(page, action, shape)).await? {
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
    action: Action,
    shape: Shape,
) -> Result<Result<Arc<Console>, Response>, Stop> {
    let forbid = |heading, text: &str, onward| {
        let mut response = page.dead_end(heading, text, onward)?;
        response.set_status(StatusCode::FORBIDDEN);
        Ok(Err(response))
    };
    let back = || match shape {
        Shape::Button => page_of_button(&page),
        Shape::Form => address_of_form(&page),
        Shape::Page => page.here().unwrap_or_else(|| ROOT.to_owned()),
    };
    match access::admit(page.app(), &page.visit, action).await? {
        Admission::Admitted(operator, actor) => {
            Ok(Ok(Arc::new(Console::new(page, *operator, actor, action))))
        }
        Admission::NoConsole => {
            Err(Stop::Status(StatusCode::NOT_FOUND, "There is nothing at this address."))
        }
        Admission::NotAnOperator => forbid(
            "This is for operators",
            "The account that you’re signed in to has no role in the console.",
            ("Go to your account", "/account"),
        ),
        Admission::Suspended => forbid(
            "Your role is suspended",
            "Someone else may have had your account. Ask an admin to give you the role again.",
            ("Go to your account", "/account"),
        ),
        Admission::Denied(denial) => {
            forbid("Your role can’t do that", &as_sentence(denial), ("Back to the console", ROOT))
        }
        Admission::MustShow(need) => {
            // Any page of a console that has locked would only ask again.
            let way_out =
                if shape == Shape::Form { page_of_button(&page) } else { "/account".to_owned() };
            Ok(Err(page.prove_first(Some(need), &back(), &way_out).await?))
        }
        Admission::MustEnrol => Ok(Err(enrolment::ask(&page, &page.with_typed(&back())?, false)?)),
    }
}

/// A button's or a form's address is its page's with one more part.
fn page_of_button(page: &Page) -> String {
    let parent = page.request.uri().path().rsplit_once('/').map_or(ROOT, |(parent, _)| parent);
    with_query(
        parent,
        page.params.get("id").filter(|id| id.len() <= 255).map(|id| ("id", id)).as_slice(),
    )
}
