package render_test

import (
	"context"
	"log"

	"lookto/internal/store"
	"lookto/internal/what"
	"lookto/render"
)

func ExampleRun() {
	if !render.HasDisplay() {
		log.Fatal("there is no display")
	}
	launch := render.Launch{Spec: what.First().On(6), Start: true, Store: store.Open()}
	if err := render.Run(context.Background(), launch); err != nil {
		log.Fatal(err)
	}
}
