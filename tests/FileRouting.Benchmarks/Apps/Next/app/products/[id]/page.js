import Product from "../../product";

export const dynamic = "force-dynamic";
export const metadata = { title: "Product" };

export default async function Page({ params }) {
  return <Product id={(await params).id} />;
}
