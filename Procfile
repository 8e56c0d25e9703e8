release: kolk migrate
web: kolk web --host 0.0.0.0
worker: kolk worker
beat: kolk beat
