//! A JSON request body whose members have exactly the documented types. The library's own would
//! take `false` for the name "false".

use derive_more::Deref;
use poem::{Request, RequestBody};
use poem_openapi::{
    ApiExtractor, ApiExtractorType, ExtractParamOptions,
    payload::Json,
    registry::{MetaRequest, Registry},
    types::{ParseFromJSON, ToJSON},
};
use serde_json::Value;

use super::problem::invalid;

#[derive(Deref)]
pub struct Body<T>(pub T);

impl<'a, T: ParseFromJSON + ToJSON> ApiExtractor<'a> for Body<T> {
    const TYPES: &'static [ApiExtractorType] = &[ApiExtractorType::RequestObject];
    type ParamType = ();
    type ParamRawType = ();

    fn register(registry: &mut Registry) {
        T::register(registry);
    }

    fn request_meta() -> Option<MetaRequest> {
        Json::<T>::request_meta()
    }

    async fn from_request(
        request: &'a Request,
        body: &mut RequestBody,
        options: ExtractParamOptions<()>,
    ) -> poem::Result<Self> {
        let Json(sent) = Json::<Value>::from_request(request, body, options).await?;
        let members = sent.as_object().ok_or_else(|| invalid("the body must be a JSON object"))?;
        let parsed = T::parse_from_json(Some(sent.clone()))
            .map_err(|error| invalid(&error.message().replace("map_any", "object")))?;
        let understood = parsed.to_json().unwrap_or_default();
        let as_sent =
            |name: &str, value| understood.get(name).is_some_and(|read| same_type(value, read));
        match members.iter().find(|(name, value)| !as_sent(name, value)) {
            Some((name, _)) => Err(invalid(&format!("{name} has the wrong type")).into()),
            None => Ok(Self(parsed)),
        }
    }
}

fn same_type(sent: &Value, understood: &Value) -> bool {
    match (sent, understood) {
        (Value::Array(sent), Value::Array(understood)) => {
            sent.iter().zip(understood).all(|(sent, understood)| same_type(sent, understood))
        }
        (Value::Object(sent), Value::Object(understood)) => sent
            .iter()
            .all(|(name, sent)| understood.get(name).is_some_and(|read| same_type(sent, read))),
        _ => std::mem::discriminant(sent) == std::mem::discriminant(understood),
    }
}
