"""Talk about the writing job, which has no place in the work itself."""

import re

_ABOUT_THE_TASK = re.compile(
    r"\b(?:(?:the|this|your|el|este) brief|deliverables?|entregables?|encabezados?"
    r"|headings|(?:the|a|each|every|this|that|one) heading"
    r"|(?:sections?|seccion(?:es)?) (?:called|named|titled|should|must|llamad\w+|titulad\w+|debe)"
    r"|(?:two|three|four|dos|tres|cuatro) (?:sections|secciones)|markdown|json|verbatim"
    r"|word for word|palabra por palabra"
    r"|(?:and|least|most|about|y|minimo|maximo|unas) \d+ (?:words|characters|palabras|caracteres)"
    r"|(?:the client|el cliente) (?:wants|needs|asks|requests|would|is|has|quiere|necesita|pide"
    r"|solicita|es(?! decir))|(?:text|copy|profile|page|message|itinerary|texto|perfil|pagina"
    r"|mensaje|itinerario) (?:should|must|needs to|has to|debe|debera|tiene que)"
    r"|(?:text|copy|content|paragraph)\b.{0,80} (?:would go|goes) here"
    r"|aqui (?:iria|va) (?:un|el) texto|^(?:more to come|coming soon|to be (?:written|decided))$"
    r"|^(?:pronto habra mas|proximamente|pendiente|por (?:escribir|definir))$"
    r"|business (?:name|type)|target (?:audience|tone|language)|(?:nombre del|tipo de) negocio"
    r"|(?:one|another|next|further) (?:fact|item|entry)|on (?:the list|record)|en la lista"
    r"|(?:un|otro|siguiente|el) dato (?:es|de|mas)"
    r"|publico objetivo|what the customer must do|(?:in this|en este) texto?"
    r"|i (?:cannot|can't|am unable to) (?:write|generate)|no puedo (?:escribir|redactar|generar)"
    r"|this (?:part|paragraph) (?:should|would)|est[ae] (?:parte|parrafo) deberia"
    r"|(?:asked for a|pidio un) texto?|this part to \w+|esta parte (?:mencione|incluya|diga)"
    r"|the (?:writer|assignment) (?:is|must|should|calls|asks|comes)"
    r"|el encargo (?:pide|indica|dice)"
    r"|(?:key|required) facts|datos (?:clave|obligatorios)|placeholders?"
    r"|(?:prohibited|banned|forbidden) (?:terms|words)|(?:terminos|palabras) prohibid\w+)\b"
)
# The brief, told back to the client who wrote it.
_RETOLD = re.compile(
    r"\b(?:you (?:also )?(?:(?:asked|told|want|wanted|are asking) (?:me|us to|the text)|mentioned"
    r"|ask that|wrote)|according to your (?:request|notes?|brief)|the notes you sent"
    r"|your (?:request|list|message|notes?) (?:says?|mentions?|goes on|refers?)"
    r"|(?:pediste|pidieron|pides|piden) que|quieres? que el texto"
    r"|me (?:dijiste|dijeron|pides|piden)"
    r"|[st]u (?:solicitud|lista|mensaje|encargo|nota) (?:dice|menciona|continua)"
    r"|segun [st]u (?:nota|mensaje)|las notas que (?:mand|envi)\w+)\b"
)


def talks_about_the_job(words: list[str]) -> bool:
    """`words` are one sentence's, folded."""
    sentence = " ".join(words)
    return bool(_ABOUT_THE_TASK.search(sentence) or _RETOLD.search(sentence))
