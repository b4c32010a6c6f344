### Spanish, model-translated from en.ftl.

language-name = Español

## Dates and lengths of time

month =
    { $count ->
        [1] ene
        [2] feb
        [3] mar
        [4] abr
        [5] may
        [6] jun
        [7] jul
        [8] ago
        [9] sep
        [10] oct
        [11] nov
       *[12] dic
    }
date = { $day } { $month } { $year }
moment = { $date }, { $time }
today = Hoy
yesterday = Ayer
just-now = hace un momento
minutes-ago =
    { $count ->
        [one] hace { $count } minuto
       *[other] hace { $count } minutos
    }
hours-ago =
    { $count ->
        [one] hace { $count } hora
       *[other] hace { $count } horas
    }
days-ago =
    { $count ->
        [one] hace { $count } día
       *[other] hace { $count } días
    }
minutes =
    { $count ->
        [one] { $count } minuto
       *[other] { $count } minutos
    }
hours =
    { $count ->
        [one] { $count } hora
       *[other] { $count } horas
    }
days =
    { $count ->
        [one] { $count } día
       *[other] { $count } días
    }

## Why something was refused

refused-invalid-email = Escribe una dirección de correo, como nombre@example.com.
refused-email-taken = Esa dirección ya pertenece a una cuenta.
refused-email-unchanged = Esa ya es tu dirección.
refused-invalid-name = Escribe un nombre de 1 a 100 caracteres, en una sola línea.
refused-password-too-short = Usa al menos { $count } caracteres.
refused-password-too-long = Usa { $count } caracteres como máximo.
refused-password-guessable = Elige una contraseña que no sea tu dirección de correo ni el nombre de este servicio.
refused-password-common = Esta contraseña es de las más comunes en las filtraciones de datos, así que los delincuentes la prueban primero. Elige otra.
refused-password-breached = Esta contraseña apareció en una filtración de datos. Elige otra.
refused-password-mismatch = Las contraseñas no coinciden.
refused-wrong-credentials = El correo o la contraseña no son correctos.
refused-locked = Demasiadas contraseñas incorrectas. Vuelve a intentarlo en { $duration } o restablece tu contraseña.
refused-rate-limited = Demasiadas solicitudes. Vuelve a intentarlo en { $duration }.
refused-wrong-code = El código es incorrecto o ya se usó. Prueba con el siguiente.
refused-codes-locked = Demasiados códigos incorrectos. Vuelve a intentarlo en { $duration }. Si los códigos de tu app siguen fallando, revisa la hora del teléfono.
refused-wrong-device-code = El código es incorrecto, expiró o ya se usó. Revisa el que aparece en tu dispositivo.
refused-device-code-gone = El código expiró o ya se usó. Obtén uno nuevo en tu dispositivo.
refused-link-expired = Este enlace expiró o ya se usó.
refused-wrong-browser = Abre este enlace en el navegador donde lo pediste.
refused-another-account = Inicia sesión en la cuenta que hizo la solicitud y vuelve a abrir el enlace.
refused-another-user = Esa página era de una cuenta distinta de la que tiene la sesión abierta ahora, así que no se hizo ningún cambio.
refused-account-disabled = No se puede iniciar sesión con esta cuenta. Pide ayuda al equipo de soporte.
refused-sign-up-closed = Solo se pueden crear cuentas con invitación.
refused-domain-barred = Aquí no se pueden usar direcciones de ese dominio. Usa otra dirección.
refused-throwaway-domain = Parece una dirección temporal. Usa una que vayas a conservar.
refused-stale = Pasó demasiado tiempo. Vuelve a empezar.
refused-reset-lapsed = Esta página está desactualizada, así que ahora no se guardó ninguna contraseña. Si tu nueva contraseña no funciona, pide otro enlace.
refused-page-outdated = Esta página está desactualizada. Vuelve a cargarla.
refused-not-approved = Esa página estaba desactualizada, así que no se aprobó nada.
refused-already-on = La verificación en dos pasos está activada y esa página estaba desactualizada, así que ahora no se cambió nada.
refused-codes-replaced = Estos códigos de recuperación se reemplazaron y ya no funcionan.
refused-passkey-rejected = La llave de acceso no funcionó. Vuelve a intentarlo o usa otro método.
refused-upstream-cancelled = Se canceló el inicio de sesión con { $provider }.
refused-upstream-denied = { $provider } no permitió este inicio de sesión. Si no lo cancelaste tú, pide acceso a tu administrador.
refused-upstream-failed = No se pudo iniciar sesión con { $provider }. Vuelve a intentarlo o usa otro método.
refused-upstream-taken = Esa cuenta de { $provider } ya está vinculada a otra cuenta de este servicio.
refused-last-way-in = Este es tu único método de inicio de sesión. Añade otro antes de eliminarlo.
refused-last-admin = Eres el único administrador de la consola. Primero nombra administrador a otra persona.
refused-too-many = Alcanzaste el máximo por cuenta. Primero elimina un elemento de la lista.
refused-invalid-scopes = Elige al menos un permiso.
refused-invalid-expiry = Elige cuándo expira la clave: de 1 a 365 días.
refused-level-too-low = Esta app requiere un inicio de sesión más seguro. Inicia sesión en ella y luego crea la clave.
refused-nothing-to-wait-for = En esta cuenta no hay nada que requiera una espera.
refused-already-waiting = Ya hay una solicitud de este tipo en espera. Cancélala antes de hacer otra.
refused-no-longer-waiting = Esa solicitud ya no está en espera. Se canceló o se completó.
refused-not-found = Ese elemento ya no existe.
refused-signed-out = Inicia sesión para continuar.
refused-unconfirmed = Confirma que eres tú para continuar.
refused-wrong-mailed-code = El código es incorrecto. Revisa el correo más reciente.
refused-mailed-code-gone = Ya no se aceptan códigos para este mensaje. Abre su enlace o pide que se reenvíe.

## What happened to an account. These have no full stop: they are headings and parts of subjects.

event-user-created = Cuenta creada
event-user-deleted = Cuenta eliminada
event-email-verified = Correo confirmado
event-email-unverified = Hay que volver a confirmar la dirección
event-name-changed = Nombre cambiado
event-language-changed = Se cambió tu idioma
event-email-changed = Correo cambiado
event-email-change-undone = Se deshizo el cambio de correo
event-data-downloaded = Datos descargados
event-intrusion-reported = Se informó de que otra persona inició sesión
event-recovery-requested = Se solicitó una recuperación
event-recovery-cancelled = Se canceló una recuperación
event-recovery-completed = Se completó una recuperación
event-signed-in = Inicio de sesión
event-sign-in-failed = Inicio de sesión fallido
event-passwords-guessed = Alguien escribe una y otra vez contraseñas incorrectas para tu cuenta
event-code-failed = Código de verificación en dos pasos incorrecto
event-codes-locked = Alguien superó el primer paso del inicio de sesión y luego escribió demasiados códigos incorrectos
event-codes-guessed = Alguien supera una y otra vez el primer paso del inicio de sesión y luego escribe códigos incorrectos
event-signed-out = Cierre de sesión
event-session-ended = Se cerró una sesión
event-signed-out-everywhere = Se cerraron todas las sesiones
event-reset-requested = Se solicitó restablecer la contraseña
event-password-reset = Se restableció tu contraseña
event-password-changed = Se cambió tu contraseña
event-password-removed = Se eliminó tu contraseña
event-passkey-added = Se añadió una llave de acceso
event-passkey-renamed = Se cambió el nombre de una llave de acceso
event-passkey-removed = Se eliminó una llave de acceso
event-provider-linked = Se vinculó una cuenta de otro servicio
event-provider-unlinked = Se desvinculó una cuenta de otro servicio
event-totp-enabled = Se activó la verificación en dos pasos
event-totp-disabled = Se desactivó la verificación en dos pasos
event-recovery-codes-replaced = Se generaron nuevos códigos de recuperación
event-recovery-code-used = Se usó un código de recuperación
event-api-key-created = Se creó una clave de API
event-api-key-revoked = Se revocó una clave de API
event-consent-given = Se dio acceso a una app
event-terms-accepted = Se aceptaron las condiciones
event-consent-revoked = Se quitó el acceso a una app
event-approval-given = Se aprobó una solicitud
event-code-reused = Un código de inicio de sesión se usó dos veces, así que se anularon sus tokens
event-refresh-token-reused = Se volvió a usar un token antiguo, así que se cerró la sesión de la app
event-user-invited = Invitación enviada
event-user-updated = Un administrador cambió los datos
event-user-disabled = Cuenta inhabilitada
event-user-enabled = Cuenta habilitada
event-user-secured = Un administrador protegió tu cuenta y cerró todas las sesiones
event-user-unlocked = Inicio de sesión desbloqueado
event-roles-changed = Se cambiaron los roles
event-metadata-changed = Cambiaron los datos de una app sobre tu cuenta
event-operator-added = Se asignó un rol en la consola
event-operator-removed = Se retiró un rol en la consola
event-operator-suspended = Se suspendió un rol en la consola
event-operator-enrolled = Se registró una llave de acceso o app de autenticación para la consola
event-user-viewed = Se consultó la cuenta en la consola
event-named-linked = Se vinculó una cuenta de { $provider }
event-named-unlinked = Se desvinculó una cuenta de { $provider }
detail-both = { $first } y { $second }
detail-moved = de { $old } a { $new }
detail-earlier-name = antes: { $name }
detail-password = contraseña
detail-mailed-link = enlace por correo
detail-code = código
detail-passkey = llave de acceso
detail-lost-mailbox = pérdida del acceso al correo
detail-lost-passkeys = pérdida de las llaves de acceso
detail-lost-authenticator = pérdida de la app de autenticación
detail-lost-device = pérdida de las llaves de acceso y de la app de autenticación

## Requests that wait, after someone has lost a way to sign in

aim-mailbox = cambiar tu correo
aim-passkeys = eliminar tus llaves de acceso
aim-authenticator = desactivar la verificación en dos pasos
aim-device = eliminar tus llaves de acceso y desactivar la verificación en dos pasos
aim-new-address = cambiar tu correo a { $email }
danger-mailbox = alguien puede iniciar sesión como si fueras tú. Restablece tu contraseña.
danger-passkeys = alguien puede leer tu correo. Protege tu correo y luego restablece tu contraseña.
danger-authenticator = alguien puede leer tu correo y tiene tu contraseña o una cuenta vinculada. Protege tu correo y luego restablece tu contraseña.
danger-support = puede que alguien se haya hecho pasar por ti ante nuestro equipo de soporte. Contacta con soporte.
warning-cancel = Si no hiciste esta solicitud, cancélala: { $danger }
warning-over = Si no hiciste esta solicitud, { $danger }
warning-reported = Esta solicitud se hizo con el enlace «No fui yo» de uno de nuestros correos. Si usaste ese enlace, deja que siga su curso. Si no, cancélala: { $danger }
recover-title = Recupera tu cuenta
lost-mailbox = ¿Perdiste el acceso a tu correo?
lost-authenticator = ¿Perdiste tu app de autenticación?
lost-both = Perdí mis llaves de acceso y mi app de autenticación
recover-has-passkey = Tu cuenta tiene una llave de acceso, así que puedes cambiar el correo de inmediato.
recover-has-passkey-hint = Necesitarás la llave de acceso. Si también la perdiste, contacta con el soporte de { $service }.
recover-no-passkeys = Tu cuenta no tiene llaves de acceso, así que no hace falta esperar.
recover-no-authenticator = La verificación en dos pasos está desactivada, así que no hace falta esperar.
recover-at-once = Acabas de confirmar que eres tú, así que puedes hacerlo de inmediato desde tu cuenta.
recover-mailbox = Podemos cambiar el correo de tu cuenta tras una espera de { $duration }.
recover-passkeys = Si no te queda ninguna, podemos eliminarlas todas tras una espera de { $duration }.
recover-authenticator = Si tampoco tienes tus códigos de recuperación, podemos desactivar la verificación en dos pasos tras una espera de { $duration }.
recover-device = Si perdiste tus llaves de acceso, tu app de autenticación y tus códigos de recuperación, podemos eliminarlos tras una espera de { $duration }.
recover-why-wait = Si quien lo pide es un impostor, la espera le da tiempo al titular para detenerlo.
recover-ask = Solicitar { $aim }
recover-sign-in = Iniciar sesión y continuar
recover-mailbox-needs = Necesitas tu contraseña o una cuenta vinculada, tu código (si usas uno) y acceso al nuevo correo.
recover-passkeys-needs = Necesitas acceso a tu correo y tu código (si usas uno).
recover-no-password = Si no tienes contraseña, elige “¿Olvidaste tu contraseña?” en la página siguiente y abre el enlace que te enviaremos.
recover-authenticator-needs = Necesitas tu contraseña o una cuenta vinculada, y acceso a tu correo. Restablecer la contraseña no sirve, porque la nueva solo se guarda después de escribir un código. Con una llave de acceso puedes iniciar sesión y desactivar la verificación de inmediato.
recover-device-needs = Esto es para cuentas sin contraseña. Necesitas acceso a tu correo.
recover-lost-more = Si perdiste algo más, contacta con el soporte de { $service }.
cancel-heading = ¿Cancelar esta solicitud?
cancel-not = Mantener la solicitud
waiting-heading = Tu solicitud está en espera
waiting-hint = Te avisaremos por correo cuando se complete.
waiting-mailbox = Se cancelará si alguien restablece o cambia la contraseña, o usa un enlace enviado al correo anterior.
waiting-passkeys = Se cancelará si alguien restablece o cambia la contraseña, o usa una de las llaves de acceso.
waiting-authenticator = Se cancelará si alguien restablece o cambia la contraseña, o usa un código.
waiting-device = Se cancelará si alguien usa una de las llaves de acceso o un código.

## Mail. Each has a subject, a lead, at most one button, and what to do if it wasn’t you.

mail-link-lifetime = El enlace funciona una sola vez y expira en { $duration }.
mail-ignore = Si no fuiste tú, ignora este mensaje. No se hizo ningún cambio.
not-me = No fui yo
mail-notice-subject = { $service }: { $what }
mail-verify-subject = Confirma tu correo en { $service }
mail-verify = Confirma esta dirección para terminar de configurar tu cuenta de { $service }.
mail-verify-without-code = Ya hay una cuenta de { $service } preparada para esta dirección, así que no hay código. Usa el enlace para terminar de configurarla.
mail-verify-button = Confirmar y continuar
mail-waitlist = Confirma esta dirección para unirte a la lista de espera de { $service }.
mail-invitation-subject = Tienes una invitación a { $service }
mail-invitation = Un administrador de { $service } te invita a crear una cuenta.
mail-invitation-by = «{ $name }» te invita a crear una cuenta de { $service }.
mail-invitation-app = Después entrarás en { $app }.
mail-invitation-unexpected = Si no esperabas este mensaje, ignóralo.
mail-invitation-button = Configurar mi cuenta
mail-registered-subject = Ya tienes una cuenta de { $service }
mail-registered = Alguien intentó registrarse con esta dirección, pero ya pertenece a una cuenta, así que no enviamos ningún código. Inicia sesión o, si olvidaste tu contraseña, restablécela.
sign-in = Iniciar sesión
reset-your-password = Restablecer contraseña
mail-reset-subject = Restablece tu contraseña de { $service }
mail-reset = Alguien solicitó restablecer la contraseña de tu cuenta de { $service }.
choose-new-password = Elegir nueva contraseña
mail-unlock-subject = Desbloquea tu inicio de sesión en { $service }
mail-unlock = Se probaron demasiadas contraseñas incorrectas en tu cuenta. Abre este enlace en el navegador donde quieras iniciar sesión y podrás escribir allí tu contraseña de inmediato.
mail-unlock-not-you = Si no lo solicitaste, no tienes que hacer nada. El enlace por sí solo no permite entrar a nadie.
unlock = Desbloquear este navegador
mail-presence-subject = Confirma que eres tú en { $service }
mail-presence = Abre este enlace en el navegador donde lo pediste.
mail-presence-not-you = Si no fuiste tú, alguien tiene una sesión abierta en tu cuenta. Restablece tu contraseña para cerrarla.
mail-presence-button = Confirmar que soy yo
mail-upstream = Alguien está iniciando sesión con { $provider } e indicó esta dirección. Abre este enlace en el mismo navegador para continuar.
mail-new-address-subject = Confirma tu nuevo correo en { $service }
mail-new-address = Alguien solicitó usar esta dirección como nuevo correo de su cuenta de { $service }. Abre este enlace en un navegador con la sesión de esa cuenta iniciada.
confirm-address = Confirmar este correo
mail-in-use-subject = Esta dirección ya tiene una cuenta de { $service }
mail-in-use = Alguien solicitó usar esta dirección en otra cuenta. No es posible mientras la dirección tenga su propia cuenta.
mail-moved-subject = Se cambió el correo de tu cuenta de { $service }
mail-moved = Tu cuenta ahora usa { $email } en lugar de esta dirección.
mail-support-now = Si no fuiste tú, contacta con soporte de inmediato.
mail-new-browser-subject = Nuevo inicio de sesión en tu cuenta de { $service }
mail-new-browser = Tu cuenta acaba de usarse en un navegador que no habíamos visto antes. Si fuiste tú, no tienes que hacer nada.
mail-new-browser-not-you = Si no fuiste tú, usa el enlace para cerrar todas las sesiones y restablecer tu contraseña.
mail-guessed = Últimamente se han probado muchas contraseñas incorrectas en tu cuenta. Si fuiste tú, no tienes que hacer nada.
mail-guessed-not-you = Si no fuiste tú, alguien intenta adivinar tu contraseña. Asegúrate de que sea larga y de no usarla en ningún otro sitio, y añade una llave de acceso o la verificación en dos pasos.
review-security = Revisar la seguridad
mail-change-not-you = Si no fuiste tú, restablece tu contraseña ahora.
mail-change = { $what }. Si fuiste tú, no tienes que hacer nada.
mail-name = Nombre: «{ $name }»
mail-agent-name = Dice llamarse «{ $name }». Nadie ha verificado ese nombre.
mail-by-administrator = { $what }. Un administrador hizo este cambio en tu cuenta.
mail-way-in-not-you = Si no fuiste tú, usa el enlace para deshacerlo y cerrar todas las sesiones.
mail-factor-not-you = Si no fuiste tú, usa el enlace. Se cerrarán todas las sesiones y se creará una solicitud para { $aim }, que se completará tras una espera.
mail-first-passkey = Se añadió una llave de acceso. A partir de ahora, necesitarás una llave de acceso para cambiar cómo inicias sesión. Si fuiste tú, no tienes que hacer nada.
mail-first-passkey-not-you = Si no fuiste tú, usa el enlace para eliminarla y cerrar todas las sesiones.
mail-merged-not-you = Si no fuiste tú, usa el enlace para cerrar todas las sesiones.
mail-merged-subject = { $service }: Hay más actividad en tu cuenta
mail-merged = Últimamente te hemos enviado muchos avisos, así que estos van en un solo mensaje.
mail-deleted-subject = Se eliminó tu cuenta de { $service }
mail-deleted = Se eliminaron tu cuenta y su historial de inicios de sesión.
mail-deleted-not-you = Si no fuiste tú, contacta con soporte.
mail-lost-mailbox = Alguien que perdió el acceso a su correo solicitó usar esta dirección en su cuenta de { $service }. Abre este enlace en el navegador donde hiciste la solicitud.
mail-request-subject = { $service }: Confirma tu solicitud para { $aim }
mail-request = Alguien solicitó { $aim }. Abre este enlace en el navegador donde hiciste la solicitud.
mail-request-not-you = Si no fuiste tú, alguien puede iniciar sesión en tu lugar. Restablece tu contraseña.
confirm-request = Confirmar la solicitud
cancel-request = Cancelar la solicitud
mail-secured = Se usó un enlace de uno de nuestros correos para proteger tu cuenta de { $service }, asociada a esta dirección. Se cerraron todas las sesiones y se eliminó la contraseña.
mail-secured-passkeys = Se usó un enlace de uno de nuestros correos para proteger tu cuenta de { $service }, asociada a esta dirección. Se cerraron todas las sesiones y se eliminó la contraseña. También se eliminaron llaves de acceso.
mail-secured-administrator = Un administrador protegió tu cuenta de { $service }, asociada a esta dirección. Se cerraron todas las sesiones y se eliminó la contraseña, junto con cualquier método de acceso que un intruso pudiera haber añadido.
mail-secured-subject = Se protegió tu cuenta de { $service }
mail-secured-unexpected = Si no lo esperabas, contacta con soporte.
mail-news-due = El cambio se hará como muy pronto el { $moment }, a menos que lo canceles.
mail-news-waiting-subject = { $service }: Hay una solicitud en espera para { $aim }
mail-news-due-subject = { $service }: La solicitud para { $aim } se completará en un día como máximo
mail-news-done-subject = { $service }: Se completó la solicitud para { $aim }
mail-news-done = El cambio ya se hizo.
mail-news-done-not-you = Si no hiciste esta solicitud, contacta con soporte de inmediato.
mail-news-cancelled-subject = { $service }: Se canceló la solicitud para { $aim }
mail-news = El { $moment }, alguien solicitó { $aim } desde { $device }. { $outcome }
mail-cancelled-session = Alguien con una sesión abierta en la cuenta canceló la solicitud.
mail-cancelled-link = La solicitud se canceló con el enlace de uno de estos mensajes.
mail-cancelled-administrator = Un administrador canceló la solicitud.
mail-cancelled-changed = La solicitud se canceló por un cambio en la cuenta.
mail-cancelled-used = La solicitud se canceló porque se usó lo que se había declarado perdido.
mail-cancelled-taken = La solicitud se canceló porque esa dirección ahora pertenece a una cuenta.
mail-origin-administrator = Por un administrador, el { $moment }.
mail-origin = Desde { $device }, el { $moment }.
mail-origin-none = Enviado el { $moment }.
mail-held-once = { $what }. { $origin }
mail-held-often = { $what } ({ $count } veces). La última vez: { $origin }
notice-new-browser = Alguien inició sesión en un navegador nuevo
notice-agent-allowed = Una app externa obtuvo acceso a tu cuenta
notice-device-allowed = Un dispositivo obtuvo acceso a tu cuenta
notice-app-allowed = { $app } obtuvo un acceso que se mantiene después de que cierres sesión
device-of-support = las herramientas de nuestro equipo de soporte
mail-code = Escribe este código en la página donde te registraste. Expira en { $duration }.
mail-code-warning = No compartas este código con nadie. Nunca te lo pediremos.
mail-code-or-link = O continúa en este dispositivo.

## Devices

device-name = { $browser } en { $system }
device-unknown = Navegador desconocido
device-at = { $device } en { $place }

## Around every page

help = Ayuda
terms = Condiciones
privacy = Privacidad
title-error = Error:
language = Idioma

## Fields, buttons and links that many pages share

help-ask = ¿Necesitas ayuda?
help-contact = Contacta con soporte
help-unlinked = ¿Necesitas ayuda? Contacta con el soporte de { $service }.
email = Correo electrónico
hide = Ocultar
show = Mostrar
password-hint = Al menos 10 caracteres. Una buena opción es usar varias palabras sin relación entre sí.
password-again = Repite la contraseña
passkey-exists = Este dispositivo ya tiene una llave de acceso para tu cuenta.
passkey-unused = No se usó la llave de acceso. Vuelve a intentarlo o usa otro método.
last-used = Último usado
continue-with = Continuar con { $provider }
request-waits = El { $moment }, alguien solicitó { $aim } desde { $device }. El cambio se hará como muy pronto el { $due }.
no-passkeys-here = Este navegador no puede usar llaves de acceso. Prueba con otro o activa JavaScript.
copied = Copiado
copy = Copiar
continue = Continuar
cancel = Cancelar
back = Atrás
done = Listo
name = Nombre
password = Contraseña
new-password = Nueva contraseña
new-email = Nuevo correo electrónico
code = Código
back-to-sign-in = Volver al inicio de sesión
go-to-sign-in = Ir al inicio de sesión
go-to-account = Ir a tu cuenta
back-to-account = Volver a tu cuenta
send-link = Enviar enlace
email-me = Recibir enlace por correo
use-passkey = Usar llave de acceso
create-passkey = Crear llave de acceso
lost-this-mailbox = ¿Perdiste el acceso a este correo?
lost-passkeys = ¿Perdiste tus llaves de acceso?
confirm-presence = Confirma que eres tú
not-yet = Eso aún no se ha hecho. Confirma que eres tú y volverás a donde estabas.
signed-out-first = No has iniciado sesión, así que ahora no se hizo nada. Inicia sesión y volverás a donde estabas.
press-again = Confirmaste que eres tú. Lo que pulsaste antes no se realizó, así que vuelve a pulsarlo.
set-up-authenticator = Configurar app de autenticación
change-address = Cambiar correo

## Signing in

dont-link = No vincular { $provider }
sign-in-show-mailbox = Confirma que la dirección { $email } es tuya para ir a { $app }.
sign-in-again-lead = Vuelve a iniciar sesión para ir a { $app }.
sign-in-heading = Inicia sesión en { $app }
sign-in-linking = Esta dirección ya tiene una cuenta. Confirma que es tuya y la vincularemos con { $provider }.
sign-in-no-way = Esta cuenta no tiene contraseña ni cuentas vinculadas.
forgot-password = ¿Olvidaste tu contraseña?
locked-hint = ¿Sabes tu contraseña? Podemos enviarte un enlace que desbloquea este navegador ahora mismo.
or = o
new-here = ¿No tienes cuenta?
create-an-account = Crear una cuenta
lost-phone-and-codes = ¿Perdiste tu teléfono y tus códigos de recuperación?
not-now = Ahora no
other-account = Usar otra cuenta
start-over = Volver a empezar
code-heading = Escribe tu código
code-lead = Abre tu app de autenticación para ir a { $app }. También puedes usar un código de recuperación.
code-for-reset = Tu nueva contraseña solo se guardará cuando escribas el código.
code-cancels = Si escribes un código, la solicitud se cancelará.
check-lead = Para esto hace falta una verificación más de tu cuenta { $email }.
check-linking = Para vincular la cuenta { $other } de { $provider } hace falta una verificación más de tu cuenta { $email }.
check-for-app = Para esto, { $app } requiere un inicio de sesión más seguro. Antes de configurarlo hace falta una verificación más de tu cuenta { $email }.
open-link-here = Abre el enlace en este navegador.
passkey-heading = Usa tu llave de acceso
passkey-linking = Para vincular la cuenta { $other } de { $provider } necesitas tu llave de acceso.
passkey-for-app = Para esto, { $app } requiere una llave de acceso.
passkey-lead = Confirma que eres tú. Como tu cuenta tiene una llave de acceso, para esto no se admite otro método.
passkey-for-reset = Como tu cuenta tiene una llave de acceso, la nueva contraseña solo se guardará cuando hayas usado la llave.
enrol-heading = Primero, protege tu cuenta
enrol-passkey = Para esto, { $app } requiere una llave de acceso. Se configura en un minuto.
enrol-factor = Para esto, { $app } requiere algo más que una contraseña. Se configura en un minuto.
review-cancelled = Se canceló una solicitud
review-waiting = Hay un cambio en espera en tu cuenta
review-disproved = Alguien había solicitado { $aim }. Tu inicio de sesión canceló esa solicitud.
ways-heading = ¿Son tuyos todos estos métodos?
ways-lead = Se guardó tu nueva contraseña. Estos métodos también dan acceso a tu cuenta, así que elimina los que no reconozcas.
ways-mine = Todos son míos
way-passkey = Llave de acceso
offer-heading = Inicia sesión más rápido la próxima vez
offer-lead = Con una llave de acceso inicias sesión con la huella, el rostro o el bloqueo de pantalla, y no hay nada que puedan robarte con phishing. También puedes añadirla más tarde desde tu cuenta.
signed-in-as = Iniciaste sesión como { $email }.
keep-account = Continuar con esta cuenta
address-title = Tu dirección de correo
address-heading = ¿Cuál es tu dirección de correo?
address-lead = { $provider } no nos dio ninguna. Te enviaremos un enlace para confirmarla.
sign-in-another-way = Iniciar sesión de otra forma
back-to-app = Volver a la app
back-to-app-lead = Si no ocurre nada, selecciona “Continuar”.
log-out = Cerrar sesión
log-out-heading = ¿Cerrar sesión en { $app }?
stay-signed-in = Mantener la sesión

## Signing up, and resetting a password

sign-up = Registrarse
sign-up-heading = Regístrate en { $app }
sign-up-lead = Te enviaremos por correo un código y un enlace para configurar tu cuenta.
waitlist-heading = Únete a la lista de espera de { $app }
waitlist-lead = Te enviaremos un enlace para confirmar tu dirección y una invitación cuando sea tu turno.
waitlist-join = Unirse a la lista de espera
waitlist-confirm = Confirma que quieres añadir { $email } a la lista de espera.
waitlisted = Estás en la lista de espera
waitlisted-lead = Enviaremos una invitación a { $email } cuando sea tu turno.
terms-heading = Acepta las condiciones
terms-changed = Las condiciones han cambiado
terms-lead = Para usar { $app } como { $email }, lee y acepta las condiciones.
terms-read = Leer las condiciones en otra pestaña
terms-accept = Aceptar y continuar
work-heading = Un momento
work-lead = Estamos recibiendo más solicitudes de lo normal, así que tu correo aún no se ha enviado.
work-wait = Espera { $duration } y luego continúa.
work-running = Tu navegador está haciendo una breve comprobación y continuará solo.
have-account = ¿Ya tienes cuenta?
check-mail-code-label = Código de 8 dígitos
send-again = Reenviar
check-mail = Revisa tu correo
check-mail-code = Enviamos un mensaje a { $email }. Escribe aquí el código o abre el enlace que contiene.
check-mail-reset = Si { $email } tiene una cuenta, hemos enviado a esa dirección un enlace para elegir una nueva contraseña.
check-mail-unlock = Si { $email } tiene una cuenta, hemos enviado a esa dirección un enlace que desbloquea este navegador. Puede que también funcione uno anterior que no hayas usado.
check-mail-link = Enviamos un mensaje a { $email }. Sigue sus instrucciones para continuar.
check-mail-limit = { $email } alcanzó su límite de mensajes por ahora, así que no esperes uno nuevo. Usa el último o vuelve a pedirlo en { $duration }.
check-mail-hint = Puede tardar un minuto o llegar a la carpeta de spam.
check-mail-trial = En esta prueba, el correo llega aquí:
set-up-heading = Configura tu cuenta
set-up-lead = Un paso más para ir a { $app }.
create-account = Crear cuenta
signs-out-elsewhere = Se cerrarán todas tus demás sesiones.
ends-agents = Los agentes y dispositivos que conectaste tendrán que pedir acceso de nuevo.
save-password = Guardar contraseña
reset-lead = Te enviaremos un enlace por correo para elegir una nueva.

## Where a mailed link leads

link-secure-button = Proteger mi cuenta
link-wait-button = Iniciar la espera
link-title = Confirmar
link-verify = Confirma tu correo
link-verify-lead = Confirma que la dirección { $email } es tuya y podrás volver a iniciar sesión.
link-move = Confirma tu nuevo correo
link-move-lead = El correo de la cuenta cambiará de { $old } a { $new }.
not-you-heading = ¿No fuiste tú?
link-secure-passkeys = Cerraremos todas las sesiones de { $email }, revocaremos sus claves de API, eliminaremos la contraseña y todas las llaves de acceso, y te enviaremos un enlace por correo para elegir una nueva contraseña.
link-secure-pauses = Una llave de acceso o app de autenticación nueva solo podrá aprobar operaciones, como pagos, después de { $duration }.
link-secure-suspends = Se suspenderán tu rol en la consola y tus claves de administración.
link-secure = Cerraremos todas las sesiones de { $email }, revocaremos sus claves de API, eliminaremos la contraseña y te enviaremos un enlace por correo para elegir una nueva.
link-secure-unlinks = Se desvinculará la cuenta de { $provider } mencionada en nuestro mensaje.
link-secure-waits = También se creará una solicitud para { $aim }. El cambio se hará dentro de { $duration }, a menos que se cancele la solicitud.
link-secure-hint = Si usas la verificación en dos pasos, necesitarás tu app de autenticación o un código de recuperación para volver a entrar. Si perdiste ambos, no continúes: cambia tu contraseña.
link-wait = ¿Iniciar la espera?
link-wait-lead = Para la cuenta { $email }, solicitaste { $aim }. El cambio se hará dentro de { $duration }, a menos que se cancele la solicitud.
link-presence-lead = Continúa como { $email }.
link-unlock-lead = Después podrás escribir aquí la contraseña de { $email }, aunque otra persona haya intentado adivinarla.

## Allowing an app or a device, and approving what an app asks

device-heading = Conecta un dispositivo
device-lead = Escribe el código que aparece en tu TV o terminal. Nunca uses un código que te haya enviado otra persona.
approve = Aprobar
approve-lead = { $app } te pide que apruebes esto como { $email }.
approve-hint = Aprueba solo lo que hayas iniciado tú, nunca porque te lo pidan en una llamada.
approve-with-passkey = Aprobar con llave de acceso
approve-code = Código nuevo de tu app de autenticación
approve-code-hint = Aquí no sirven los códigos de recuperación.
paused-heading = Aún no puedes aprobar esto
paused-lead = Tus llaves de acceso se eliminaron mediante un enlace enviado por correo. Por si no fuiste tú, nada de lo configurado desde entonces servirá para aprobar hasta el { $moment }.
decline = Rechazar
lost-phone = ¿Perdiste tu teléfono?
consent-title = Permitir acceso
consent-heading = ¿Permitir que { $app } use tu cuenta?
consent-device = Permítelo solo si lo iniciaste tú, en un dispositivo que tengas delante. Si alguien te envió este código o enlace, selecciona “Denegar”: de lo contrario, esa persona entraría en tu cuenta.
consent-unchecked = Nadie de { $service } ha revisado esta app, y ella misma eligió su nombre. Dale acceso solo si acabas de pedirle que se conecte.
consent-third-party = { $service } no gestiona esta app.
consent-source = Procede de
your-account = Tu cuenta
consent-resources = Acceso a
consent-destination = Tu respuesta se envía a
consent-device-code = El dispositivo muestra
consent-device-origin = Solicitado desde
consent-permissions = Pide permiso para
permission-none = Saber cuál es tu cuenta
allow = Permitir
deny = Denegar
consent-hint = Puedes quitar este acceso en cualquier momento desde tu cuenta.
app-unnamed = Una app sin nombre
app-unverified = sin verificar
place-program = un programa de este dispositivo ({ $host })
place-scheme = la app de este dispositivo que abre los enlaces “{ $scheme }:”
permission-openid = Saber quién eres
permission-profile = Ver tu nombre y tus roles
permission-email = Ver tu dirección de correo
permission-roles = Ver tus roles
permission-groups = Ver tus grupos
permission-offline = Conservar este acceso después de que cierres sesión
permission-other = Usar el permiso “{ $scope }”
consent-same-network = { $place }, en la misma red que este navegador
consent-other-network = { $place }, en una red distinta a la de este navegador

## Pages that only say something

link-expired = Este enlace ya no funciona
wrong-browser = Estás en otro navegador
sign-in-first = Primero, inicia sesión
nothing-to-cancel = No hay nada que cancelar
sign-up-closed = El registro está cerrado
did-not-work = Algo salió mal
get-new-link = Obtener otro enlace
bad-request-lead = La app que te trajo aquí pidió algo que no podemos hacer. Vuelve a la app e inténtalo de nuevo. Si se repite, avisa a su equipo de soporte.
bad-request = Esta solicitud no es válida
trouble-not-found = No hay nada en esta dirección.
trouble-ours = Hubo un error de nuestra parte.
trouble-busy = No podemos hacerlo ahora. Vuelve a intentarlo en un momento.
trouble-forged = No pudimos comprobar que este formulario sea nuestro. Asegúrate de permitir las cookies; luego vuelve atrás, recarga la página e inténtalo de nuevo.
trouble-unreadable = No pudimos procesar lo que envió tu navegador. Vuelve atrás e inténtalo de nuevo.
not-found = Página no encontrada
expired-lead = Solo estuvo disponible por poco tiempo. Lo que hiciste sigue vigente y nada se hizo dos veces.
secret-gone = No podemos volver a mostrarlo. Si no lo guardaste, reemplázalo en tu cuenta.
expired = Esta página expiró
confirmed = Correo confirmado
confirmed-lead = Puedes iniciar sesión como antes.
moved = Correo cambiado
moved-lead = A partir de ahora iniciarás sesión como { $email }. Si otra persona podía leer tu correo anterior, cambia también tu contraseña.
secured = Se cerraron todas las sesiones
secured-lead = Enviamos un enlace a { $email }. Ábrelo para elegir una nueva contraseña.
secured-ways = Estos métodos aún dan acceso a tu cuenta. Cuando inicies sesión, elimina los que no reconozcas.
wait-then-reset = Si al restablecer la contraseña se te pide un código o una llave de acceso que no tienes, espera hasta entonces y pide otro enlace.
logged-out = Cerraste sesión
logged-out-lead = Puedes cerrar esta pestaña.
sign-in-again = Volver a iniciar sesión
cancelled = Solicitud cancelada
cancelled-lead = Esta solicitud no se llevará a cabo. { $warning }
connected = Tu dispositivo está conectado
connected-lead = Continuará en unos segundos. Puedes cerrar esta pestaña.
not-connected = El dispositivo no se conectó
not-connected-lead = No tiene acceso a tu cuenta. Puedes cerrar esta pestaña.
signed-in = Iniciaste sesión
signed-in-lead = Ya puedes volver a { $app }.
continue-to = Ir a { $app }
closed-lead = Ya se respondió o expiró. Esta vez no se hizo ningún cambio. Revisa { $app } antes de volver a intentarlo.
closed-no-access = Ya se respondió o expiró. Esta vez no se dio ningún acceso. Si aún quieres conectarte, empieza de nuevo en la app o en el dispositivo.
go-to = Ir a { $app }
closed = Esta solicitud está cerrada
password-fine = Es suficientemente larga y no es una contraseña común.
go-back-to = Volver a { $place }
enter-new-code = Escribir otro código
log-out-here = Cerrar sesión aquí

## Account

logged-out-everywhere = Cerraste todas tus sesiones
logged-out-everywhere-lead = Se cerró la sesión en todas las apps y todos los navegadores, incluido este.
deleted = Cuenta eliminada
deleted-lead = Eliminamos tu cuenta y cerramos todas tus sesiones.
profile = Perfil
security = Seguridad
devices = Dispositivos
apps-and-keys = Apps y claves
activity = Actividad
last-used-when = Último uso: { $when }
never-used = Nunca se ha usado
done-linked = Cuenta de { $provider } vinculada.
done-unlinked = Cuenta de { $provider } desvinculada. Las sesiones y claves de API obtenidas con ella ya no son válidas.
done-renamed = Nombre guardado.
done-address-kept = Se canceló el cambio de dirección.
done-language-saved = Idioma guardado.
done-password-changed = Contraseña cambiada. Se cerraron tus demás sesiones y se revocaron las claves de API creadas con la contraseña anterior.
done-password-removed = Contraseña eliminada. Se cerraron tus demás sesiones y se revocaron las claves de API creadas con ella.
done-session-ended = Sesión cerrada.
done-consent-revoked = La app ya no tiene acceso.
done-passkey-added = Llave de acceso añadida.
done-passkey-renamed = Se cambió el nombre de la llave de acceso.
done-passkey-removed = Llave de acceso eliminada. Las sesiones y claves de API obtenidas con ella ya no son válidas.
done-authenticator-off = Verificación en dos pasos desactivada. Las sesiones y claves de API obtenidas con ella ya no son válidas.
done-key-revoked = Clave de API revocada.
codes-file = Códigos de recuperación de { $service }. Cada uno sirve una sola vez.
your-data = Tus datos
data-copy = Una copia de tus datos
data-copy-lead = Todos los datos que tenemos sobre ti, con el historial completo.
download-data = Descargar mis datos
leave = Baja definitiva
leave-lead = La eliminación de tu cuenta no se puede deshacer.
profile-lead = Cómo te identifican las apps y cómo nos comunicamos contigo.
save-name = Guardar nombre
language-of-account = Idioma de las páginas y los correos
save-language = Guardar idioma
delete-account = Eliminar mi cuenta
next-codes = Se están agotando tus códigos de recuperación
next-codes-lead = Genera otros ahora para no quedarte sin acceso si pierdes el teléfono.
next-passkey = Protege tu cuenta con una llave de acceso
next-passkey-lead = Es más rápida que una contraseña y un sitio falso no puede robarla.
next-authenticator = Activa la verificación en dos pasos
next-authenticator-lead = Así, robar tu contraseña o una cuenta vinculada no bastará para entrar.
next-spare = Añade una llave de acceso de respaldo
next-spare-lead = Tu única llave de acceso está en un solo dispositivo. Si lo pierdes, la pierdes también.
next-nothing = Tu cuenta está bien protegida
next-nothing-lead = De vez en cuando, comprueba que reconoces todos los dispositivos con sesión abierta.
passkeys = Llaves de acceso
synced = Sincronizada
not-synced = En un solo dispositivo
rename = Renombrar
remove = Eliminar
add-passkey = Añadir llave de acceso
signing-in = Inicio de sesión
password-set = Configurada
remove-password = Eliminar contraseña
password-not-set = Sin configurar
two-step = Verificación en dos pasos
two-step-on = Activada. Al iniciar sesión se pide un código de tu app.
turn-off = Desactivar
recovery-codes = Códigos de recuperación
codes-left =
    { $count ->
        [one] Queda { $count } código de recuperación
       *[other] Quedan { $count } códigos de recuperación
    }
new-codes = Generar nuevos códigos
two-step-off = Desactivada. Actívala para que se pida un código de una app en cada inicio de sesión.
unlink = Desvincular
link-provider = Vincular { $provider }
security-lead = Cómo inicias sesión y cómo recuperas el acceso.
next-codes-button = Generar nuevos códigos
next-passkey-button = Crear una
next-authenticator-button = Empezar
review-devices = Revisar dispositivos
added-on = Añadida el { $date }
passkeys-lead = Inicia sesión con la huella, el rostro o el bloqueo de pantalla.
cannot-make-passkeys = Este navegador no puede crear llaves de acceso.
change-password = Cambiar contraseña
add-password = Añadir contraseña
linked = Cuenta vinculada
not-linked = Sin vincular
sessions = Tus sesiones abiertas
this-browser = Este navegador
end-session = Cerrar
all-devices = Todos los dispositivos
all-devices-lead = Cierra la sesión en todas las apps y todos los navegadores, incluido este.
end-api-keys = Revocar también mis claves de API
ends-api-keys = Tus claves de API también se revocan.
log-out-everywhere = Cerrar todas las sesiones
devices-lead = Cierra cualquier sesión que no reconozcas.
apps-with-access = Apps con acceso
remove-access = Quitar acceso
no-apps = No le has dado acceso a tu cuenta a ninguna otra app.
api-keys = Claves de API
revoke = Revocar
approvals = Tus aprobaciones
apps-lead = Lo que puede actuar en tu nombre.
connects-through = Se conecta a través de { $place }
key-too-weak = No funciona: ahora esta app requiere una clave creada tras un inicio de sesión más seguro.
expires-on = Expira el { $date }
api-keys-lead = Las claves permiten que tus scripts usen una app en tu nombre.
create-a-key = Crear una clave
with-passkey = Con tu llave de acceso
with-authenticator = Con tu app de autenticación
approval-used = Usada por la app
approval-unused = No usada por la app
approvals-withheld = Algunas aprobaciones están ocultas porque su app requiere un inicio de sesión más seguro que el actual.
no-activity = No hay actividad que mostrar.
newest = Actividad más reciente
older = Actividad anterior
activity-lead = Lo que ha ocurrido en tu cuenta. Revisa con atención lo que está marcado.
by-administrator = Por un administrador
secure-steps = Protege tu cuenta
secure-steps-lead = Un inicio de sesión fallido o una solicitud de enlace significan que nadie entró. Si hay algo más que no hiciste tú, actúa ahora.
secure-by-mail = Si te avisamos por correo, usa primero el enlace de ese mensaje. Cierra todas las sesiones y es lo que más cambios deshace.
secure-password = Cambia tu contraseña. Así se cierra la sesión en todos los demás dispositivos.
secure-ways-in = Elimina las llaves de acceso y cuentas vinculadas que no reconozcas.
secure-apps = Elimina las apps y claves de API que no reconozcas.
secure-devices = Cierra las sesiones que no reconozcas.
change-your-address = Cambia tu correo
change-your-address-lead = Seguirás iniciando sesión como { $email } hasta que confirmes el nuevo.
address-pending = El cambio de tu dirección a { $email } espera el enlace que enviamos allí. Si cambias tu forma de iniciar sesión o cierras sesión en todas partes, se cancelará.
change-your-password = Cambia tu contraseña
change-your-password-lead = Se cerrarán todas tus demás sesiones y se revocarán las claves de API que creaste tras iniciar sesión con la contraseña anterior.
ask-delete = ¿Eliminar tu cuenta?
ask-delete-lead = Se eliminará la cuenta { $email } con sus métodos de inicio de sesión, sesiones, claves e historial. Esto no se puede deshacer.
ask-delete-evidence = El registro de cada operación que aprobaste, como un pago, se conserva como prueba. Se borra { $duration } después de que la aprobaste.
remove-passkey = Eliminar llave de acceso
add-passkey-lead = Iniciarás sesión con la huella, el rostro o el bloqueo de pantalla. A partir de entonces, necesitarás una llave de acceso para cambiar cómo inicias sesión.
cannot-make-passkeys-here = Este navegador no puede crear llaves de acceso. Prueba con otro o activa JavaScript.
rename-passkey = Cambia el nombre de tu llave de acceso
passkey-name = Nombre de esta llave de acceso
save = Guardar
ask-remove-passkey = ¿Eliminar esta llave de acceso?
way-will-end = Ya no podrás iniciar sesión con { $name }. Las demás sesiones y las claves de API obtenidas con este método dejarán de ser válidas.
ask-link = Vincula tu cuenta de { $provider }
ask-link-lead = La elegirás en { $provider } y luego podrás iniciar sesión con ella.
ask-unlink = ¿Desvincular esta cuenta de { $provider }?
ask-remove-password = ¿Eliminar tu contraseña?
ask-remove-password-lead = Iniciarás sesión de otra forma. Se cerrarán tus demás sesiones y se revocarán las claves de API creadas con la contraseña.
ask-turn-off = ¿Desactivar la verificación en dos pasos?
ask-turn-off-lead = Ya no se pedirá un código al iniciar sesión y tus códigos de recuperación dejarán de funcionar. Las demás sesiones y las claves de API obtenidas con un código dejarán de ser válidas.
ask-new-codes = ¿Generar nuevos códigos de recuperación?
ask-new-codes-lead = Los que tienes ahora dejarán de funcionar.
download-your-data = Descarga tus datos
new-key = Crea una clave de API
new-key-lead = Quien la tenga podrá usar { $app } en tu nombre, con los permisos que elijas.
permissions = Permisos
expires-in = Expira en
create-key = Crear clave
which-app = ¿Para qué app es?
made-key = Tu nueva clave de API
made-key-lead = Cópiala ahora. Pasados cinco minutos, o en cuanto continúes, no podremos volver a mostrarla.
enrol = Configura tu app de autenticación
enrol-lead = Escanea este QR con la app y escribe el código que te muestre. Se cerrará la sesión en tus demás navegadores.
enrol-replaces = La verificación en dos pasos ya está activada. Si continúas, tu app de autenticación y tus códigos de recuperación actuales dejarán de funcionar.
enrol-qr = Código QR para tu app de autenticación
enrol-open = Abrir en la app
enrol-type = ¿No puedes escanearlo? Escribe esta clave:
turn-on = Activar
save-codes = Guarda tus códigos de recuperación
save-codes-lead = Cada uno te permite entrar una vez si pierdes el teléfono. Guárdalos en un lugar seguro. Pasados cinco minutos, o en cuanto continúes, no podremos volver a mostrarlos.
download = Descargar
print = Imprimir
saved-codes = Ya los guardé
back-to-named = Volver a { $app }
