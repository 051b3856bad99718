// A plain pipe passes a value on as %. With the adverb `maybe`, null and undefined skip the rest.
interface User {
  name: string;
  address?: { city?: string };
}

const ada: User = { name: " Ada ", address: { city: "London" } };
const bob: User = { name: "Bob" };

ada.name |> %.trim() |> `Hello, ${%}!` |> console.log(%); // => Hello, Ada!

// Unlike ?., `maybe` guards any expression: here a call and a template.
const mapLink = (user: User) =>
  user.address |@maybe> %.city |@maybe> encodeURIComponent(%) |> `geo:0,0?q=${%}`;

console.log(mapLink(ada)); // => geo:0,0?q=London
console.log(mapLink(bob)); // => undefined

// A step's body is the whole rest of the pipeline. To go on after a skip, end it with parentheses.
console.log((bob.address |@maybe> %.city) ?? "nowhere"); // => nowhere
