const reference = document.getElementById("reference");
const csrfToken = document.querySelector("meta[name=csrf-token]")?.content;

SwaggerUIBundle({
  domNode: reference,
  url: reference.dataset.url,
  deepLinking: true,
  // The default sends the document's address to a public validator.
  validatorUrl: null,
  requestInterceptor(request) {
    if (csrfToken) request.headers["X-CSRFToken"] = csrfToken;
    return request;
  },
});
